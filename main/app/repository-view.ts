export { repositoryView } from "../repositories/repository-view";
