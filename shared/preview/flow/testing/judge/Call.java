package judged;

import com.googlecode.gentyref.GenericTypeReflector;
import java.lang.reflect.*;
import java.util.*;
import java.util.stream.Collectors;

/** A method or a constructor, with its arguments. */
record Call(Executable member, List<Argument> arguments) {
  /** The call with ordinary arguments, then with each other value for one parameter at a time. */
  static List<Call> of(Executable member, Type owner) {
    Type[] types = member instanceof Method method && method.getTypeParameters().length == 0
        ? GenericTypeReflector.getExactParameterTypes(method, owner) : member.getGenericParameterTypes();
    List<List<Argument>> choices = new ArrayList<>();
    for (int index = 0; index < types.length; index++) {
      if (member instanceof Method && hasVariable(types[index])) return List.of();
      choices.add(Argument.forType(types[index], member.isVarArgs() && index == types.length - 1));
      if (choices.get(index).isEmpty()) return List.of();
    }
    List<Argument> ordinary = choices.stream().map(each -> each.get(0)).toList();
    List<Call> calls = new ArrayList<>(List.of(new Call(member, ordinary)));
    for (int index = 0; index < types.length; index++) {
      for (Argument other : choices.get(index).subList(1, choices.get(index).size())) {
        List<Argument> varied = new ArrayList<>(ordinary);
        varied.set(index, other);
        calls.add(new Call(member, varied));
      }
    }
    return calls;
  }

  private static boolean hasVariable(Type type) {
    return type instanceof TypeVariable || type instanceof GenericArrayType array && hasVariable(array.getGenericComponentType());
  }

  String code() {
    String name = member instanceof Constructor ? "new " + Argument.nameOf(member.getDeclaringClass()) : member.getName();
    return name + arguments.stream().map(Argument::code).collect(Collectors.joining(", ", "(", ")"));
  }

  boolean isVoid() {
    return member instanceof Method method && method.getReturnType() == void.class;
  }

  Object run(Object subject) throws Throwable {
    try {
      Object[] values = new Object[arguments.size()];
      for (int index = 0; index < values.length; index++) values[index] = arguments.get(index).make().call();
      member.setAccessible(true);
      return member instanceof Method method ? method.invoke(subject, values) : ((Constructor<?>) member).newInstance(values);
    } catch (InvocationTargetException failure) {
      throw failure.getCause();
    }
  }
}
