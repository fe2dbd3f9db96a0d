import { allDemos } from "../catalog/find-demo";
import { demoType, type Repository } from "../catalog/repository";
import { routeAnnotation } from "../catalog/routes";
import { groupBy } from "../collections/group-by";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { errorAt, type Problem } from "../errors/problem";

/** Two demos on one route of a module, in the cases where Vaadin refuses to start. */
export function duplicateRoutes(repository: Repository): Problem[] {
  const { java } = repository;
  const claims = allDemos(repository.catalog).flatMap(({ demo }) => {
    const type = demoType(repository, demo);
    const annotation = type && routeAnnotation(type);
    if (!type || !annotation || isTestFixture(type)) return [];
    if (annotation.attribute("registerAtStartup")?.text === "false") return [];
    // A view that takes a parameter answers one segment further down.
    const takesParameter = lineage(java, type).some(({ interfaceNames }) =>
      interfaceNames.some((name) => name.endsWith("HasUrlParameter")),
    );
    return [demo.route, ...demo.aliases]
      .filter((route) => route !== null)
      .map((route) => ({
        route,
        type,
        annotation,
        key: `${demo.module}\n${route}\n${takesParameter}`,
      }));
  });
  // Vaadin lets a subclass take over its superclass's route.
  const related = (a: JavaType, b: JavaType): boolean =>
    lineage(java, a).includes(b) || lineage(java, b).includes(a);
  return [...groupBy(claims, ({ key }) => key).values()].flatMap((rivals) =>
    rivals.flatMap(({ route, type, annotation }, index) => {
      const earlier = rivals.find((other, at) => at === index || !related(type, other.type));
      if (!earlier || earlier.type === type) return [];
      const message = `The route "${route}" also belongs to ${earlier.type.qualifiedName}. Give one of the two another route.`;
      return [errorAt(type.at(annotation.node), "route-duplicate", message)];
    }),
  );
}

/** A view inside a unit test is registered by that test alone. */
function isTestFixture({ outer, file }: JavaType): boolean {
  return outer !== null && /@(Parameterized)?Test\b/.test(file.text);
}
