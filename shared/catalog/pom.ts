export * from "../build-files/pom";
