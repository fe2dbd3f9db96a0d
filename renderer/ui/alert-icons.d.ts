// lucide-solid ships these icons without their types.
declare module "lucide-solid/icons/*-alert" {
  export { default } from "lucide-solid/icons/info";
}
