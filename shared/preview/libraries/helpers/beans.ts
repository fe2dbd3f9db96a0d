export { Descriptor, descriptorsOf } from "../system/beans";
