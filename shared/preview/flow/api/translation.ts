export { translate } from "../application/translations";
