import { expect, test } from "vitest";
import { runJava } from "../testing/run-java";

const imports =
  "import java.lang.reflect.*; import java.lang.invoke.*; import java.lang.annotation.*;";
const members = `
  @Retention(RetentionPolicy.RUNTIME) @interface Label { String value(); }
  enum Size { @Label("small") S, L; }
  interface Greeter { String greet(String name); long count(); default int twice() { return 2; } }
  static class Box<T> { T content; Box<String> next; static int add(int a, int b) { return a + b; } String hello(String to) { return "Hello " + to; } }
  static class Base {} static class Heir extends Base {}
  static String pick(Base... all) { return "base"; } static String pick(Heir... all) { return "heir"; }`;
const PROXY = `Greeter greeter = (Greeter) Proxy.newProxyInstance(null, new Class<?>[] {Greeter.class},
  (proxy, method, args) -> method.getReturnType() == long.class ? (Object) 7L : method.isDefault() ? (Object) 5 : method.getName() + (args == null ? "" : args[0]));`;

test.each([
  [`return Size.class.getField("S").getAnnotation(Label.class).value();`, "small"],
  [
    `Field field = Size.class.getFields()[1]; return field.get(null) + " " + field.isEnumConstant();`,
    "L true",
  ],
  [
    `${PROXY} return greeter.greet("!") + greeter.count() + greeter.twice() + greeter;`,
    "greet!75toString",
  ],
  [
    `${PROXY} return Proxy.isProxyClass(greeter.getClass()) && !Proxy.isProxyClass(Box.class);`,
    "true",
  ],
  [
    `InvocationHandler handler = (proxy, method, args) -> method.getDeclaringClass().getSimpleName();
     return ((Greeter) Proxy.getProxyClass(null, Greeter.class).getConstructor(InvocationHandler.class).newInstance(handler)).greet("");`,
    "Greeter",
  ],
  [`return Proxy.getProxyClass(null, Box.class);`, "throws IllegalArgumentException"],
  [
    `return ((ParameterizedType) new Box<Size>() {}.getClass().getGenericSuperclass()).getActualTypeArguments()[0];`,
    "class a.Main$Size",
  ],
  [
    `return Box.class.getDeclaredField("content").getGenericType() + " " + ((ParameterizedType) Box.class.getDeclaredField("next").getGenericType()).getRawType();`,
    "T class a.Main$Box",
  ],
  [
    `return (int) MethodHandles.lookup().findStatic(Box.class, "add", MethodType.methodType(int.class, int.class, int.class)).invokeExact(2, 3);`,
    "5",
  ],
  [
    `return MethodHandles.lookup().findVirtual(Box.class, "hello", MethodType.methodType(String.class, String.class)).bindTo(new Box<>()).invoke("you");`,
    "Hello you",
  ],
  [
    `return MethodHandles.lookup().findStatic(Box.class, "add", MethodType.methodType(int.class));`,
    "throws NoSuchMethodException",
  ],
  [`Heir[] heirs = {new Heir()}; return pick(heirs) + pick((Base[]) heirs);`, "heirbase"],
])("%s", async (body, expected) => {
  const { text, notes } = await runJava(body, { members, imports });
  expect(notes.map(({ reason }) => reason)).toEqual([]);
  expect(text).toBe(expected);
});
