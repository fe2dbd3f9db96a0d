import { Discovery, type Annotated } from "../catalog/discovery";
import type { Repository } from "../catalog/repository";
import { annotatedTypes, routedTypes } from "../catalog/routed-types";
import { inheritedAliases, inheritedRoute, trimPath, writtenPath } from "../catalog/routes";
import { moduleAt, variablesFor } from "../catalog/variables";
import { groupBy } from "../collections/group-by";
import { errorAt, type Location, type Problem } from "../errors/problem";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { invalidLayouts, invalidView, isAtLeast, isNoComponent } from "./check-views";
import { parameterSegment } from "./url-parameter";

/** One path of a view, by its `@Route` or an alias. */
interface Claim {
  type: JavaType;
  written: string;
  /** With the segment that `HasUrlParameter` adds. */
  template: string;
  at: Location;
}

const OPTIONAL_END = /(^|\/):[^/(]*\?(\(.*\))?$/;
const WILDCARD_BEFORE_END = /(^|\/):[^/(]*\*(\([^/]*\))?\//;

/** The routes for which Flow refuses to start. */
export function refusedRoutes(repository: Repository): Problem[] {
  const discovery = new Discovery(repository);
  const { java, catalog } = repository;
  const moduleOf = ({ file }: JavaType): string => java.roots.moduleOf(file.path);
  const vaadinOf = (module: string): string =>
    variablesFor(moduleAt(catalog, module), {}).vaadin ?? "";
  const scanned = (types: JavaType[]): JavaType[] => types.filter((type) => !isTestFixture(type));
  const views = scanned(routedTypes(java));
  const layouts = groupBy(scanned(annotatedTypes(java, "Layout")), moduleOf);
  return [
    ...[...new Set([...views, ...scanned(annotatedTypes(java, "RouteAlias"))])].flatMap((type) =>
      invalidView(discovery, type, vaadinOf(moduleOf(type))),
    ),
    ...[...layouts.values()].flatMap((types) => invalidLayouts(discovery, types)),
    ...[...groupBy(views, moduleOf)].flatMap(([module, types]) => {
      const claims = types.map((type) => claimsOf(discovery, type));
      const registered = claims.flat().filter(({ type }) => isRegistered(discovery, type));
      return [
        // Before Vaadin 24.5, Flow lets a view name one path twice.
        ...(isAtLeast(vaadinOf(module), 24, 5) ? claims.flatMap(repeatedPaths) : []),
        ...registered.flatMap(misplacedWildcard),
        ...sharedPaths(discovery, registered),
      ];
    }),
  ];
}

function claimsOf(discovery: Discovery, type: JavaType): Claim[] {
  const route = inheritedRoute(discovery, type);
  const parameter = parameterSegment(discovery.java, type);
  const place = ({ owner, annotation }: Annotated): Location =>
    owner === type ? type.at(annotation.node) : type.location;
  return (route ? [route, ...inheritedAliases(discovery, type)] : []).flatMap((each) => {
    const written = writtenPath(discovery, type, each);
    if (written === null) return [];
    return { type, written, template: trimPath(`${written}/${parameter}`), at: place(each) };
  });
}

function isRegistered(discovery: Discovery, type: JavaType): boolean {
  const route = inheritedRoute(discovery, type);
  const isSet = route?.annotation.attribute("registerAtStartup") !== undefined;
  const isWanted = !isSet || discovery.constant(route, "registerAtStartup") === true;
  return isWanted && !isNoComponent(discovery, type);
}

function repeatedPaths(claims: readonly Claim[]): Problem[] {
  const repeats = [...groupBy(claims, ({ written }) => written).values()];
  return repeats
    .flatMap((same) => same.slice(1))
    .map(({ type, written, at }) => {
      const message = `${type.name} has the path "${written}" twice, so Vaadin refuses to start. Remove this @RouteAlias, or give it another path.`;
      return errorAt(at, "route-duplicate", message);
    });
}

function misplacedWildcard({ template, written, at }: Claim): Problem[] {
  if (!WILDCARD_BEFORE_END.test(template)) return [];
  const message = `The route "${written}" goes on after a wildcard parameter, so Vaadin refuses to start. Make the wildcard its last segment.`;
  return [errorAt(at, "route-invalid", message)];
}

function sharedPaths({ java }: Discovery, claims: readonly Claim[]): Problem[] {
  // Vaadin lets a subclass take over its superclass's route.
  const related = (a: JavaType, b: JavaType): boolean =>
    lineage(java, a).includes(b) || lineage(java, b).includes(a);
  const byTemplate = groupBy(claims, ({ template }) => template);
  return claims.flatMap((claim) => {
    const { type, template, written, at } = claim;
    const same = byTemplate.get(template) ?? [];
    // A path that ends in an optional parameter also answers without it.
    const shorter =
      OPTIONAL_END.test(template) && byTemplate.get(template.replace(OPTIONAL_END, ""));
    const rival = [...same.slice(0, same.indexOf(claim)), ...(shorter || [])].find(
      (other) => !related(type, other.type),
    );
    if (!rival) return [];
    const message = `The route "${trimPath(written)}" also belongs to ${rival.type.qualifiedName}. Give one of the two another route.`;
    return [errorAt(at, "route-duplicate", message)];
  });
}

/** A view inside a unit test is registered by that test alone. */
function isTestFixture({ outer, file }: JavaType): boolean {
  return outer !== null && /@(Parameterized)?Test\b/.test(file.text);
}
