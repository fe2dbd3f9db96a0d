import type { NativeClass } from "../../language/library/native-class";
import { REQUEST_CLASSES } from "./request";
import { SERVICE_CLASSES } from "./service-classes";
import { SPRING_CLASSES } from "./spring-classes";
import { SPRING_RESOURCES } from "./spring-resources";
import { TRANSLATION_CLASSES } from "./translations";
import { WEB_BROWSER } from "./web-browser";

/** What an application's start-up and its request are made of. */
export const APPLICATION: readonly NativeClass[] = [
  REQUEST_CLASSES,
  SERVICE_CLASSES,
  SPRING_CLASSES,
  SPRING_RESOURCES,
  WEB_BROWSER,
  TRANSLATION_CLASSES,
].flat();
