import type { NativeClass } from "../../language/library/native-class";
import { REQUEST_CLASSES } from "./request";
import { SERVICE_CLASSES } from "./service-classes";
import { SPRING_CLASSES } from "./spring-classes";
import { TRANSLATION_CLASSES } from "./translations";

/** What an application's start-up and its request are made of. */
export const APPLICATION: readonly NativeClass[] = [
  REQUEST_CLASSES,
  SERVICE_CLASSES,
  SPRING_CLASSES,
  TRANSLATION_CLASSES,
].flat();
