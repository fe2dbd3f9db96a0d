/**
 * The generic signatures of the JDK's commonest classes, in the tables' notation. A table says what
 * a method does, and may be loose about types. These say what javac makes of a call. A method that
 * gives a plain variable of its class, as `E get(int)` does, is right in its table already.
 */
export interface Declaration {
  typeParameters: string;
  /** Parted by `;`. */
  methods?: string;
  statics?: string;
}

function numberStream(shape: string, primitive: string, box: string): Declaration {
  const [self, optional] = [`${shape}Stream`, `Optional${shape}`];
  const others = ["Int", "Long", "Double"].filter((each) => each !== shape);
  return {
    typeParameters: "",
    methods: `${self} filter|takeWhile|dropWhile(${shape}Predicate); ${self} map(${shape}UnaryOperator);
      ${self} peek(${shape}Consumer); ${self} sorted|distinct|parallel|sequential(); ${self} limit|skip(long);
      ${self} flatMap(${shape}Function<${self}>); Stream<U> mapToObj(${shape}Function<U>); Stream<${box}> boxed();
      ${others.map((to) => `${to}Stream mapTo${to}(${shape}To${to}Function);`).join(" ")}
      LongStream asLongStream(); DoubleStream asDoubleStream(); void forEach|forEachOrdered(${shape}Consumer);
      boolean anyMatch|allMatch|noneMatch(${shape}Predicate); ${primitive} sum(); ${primitive}[] toArray();
      ${primitive} reduce(${primitive}, ${shape}BinaryOperator); ${optional} reduce(${shape}BinaryOperator);
      ${optional} min|max|findFirst|findAny(); OptionalDouble average()`,
    statics: `${self} range|rangeClosed(${primitive}, ${primitive}); ${self} of(${primitive}...); ${self} empty();
      ${self} iterate(${primitive}, ${shape}UnaryOperator); ${self} generate(${shape}Supplier);
      ${self} iterate(${primitive}, ${shape}Predicate, ${shape}UnaryOperator); ${self} concat(${self}, ${self})`,
  };
}

const pairs = (count: number): string => Array<string>(count).fill("K, V").join(", ");

export const JDK_SIGNATURES: Readonly<Record<string, Declaration>> = {
  "java.lang.String": {
    typeParameters: "",
    methods: `int length(); boolean isEmpty|isBlank(); char[] toCharArray(); IntStream chars|codePoints();
      String trim|strip|toLowerCase|toUpperCase|toString|intern(); String toLowerCase|toUpperCase(Locale);
      String substring|repeat(int); String substring(int, int); String[] split(String); Stream<String> lines();
      String formatted(Object...); String concat(String); String replaceAll|replaceFirst(String, String)`,
    statics: "String valueOf(Object); String valueOf(char[]); String format(String, Object...)",
  },
  "java.lang.StringBuilder": {
    typeParameters: "",
    methods:
      "StringBuilder append(Object); StringBuilder insert(int, Object); int length(); String toString()",
  },
  "java.lang.Class": {
    typeParameters: "T",
    methods:
      "T[] getEnumConstants(); Constructor<T> getConstructor|getDeclaredConstructor(Class...); A getAnnotation(Class<A>)",
  },
  "java.lang.reflect.Constructor": { typeParameters: "T" },
  "java.lang.Comparable": { typeParameters: "T", methods: "int compareTo(T)" },
  "java.lang.ThreadLocal": {
    typeParameters: "T",
    methods: "T get()",
    statics: "ThreadLocal<S> withInitial(Supplier<S>)",
  },
  "java.lang.Iterable": {
    typeParameters: "T",
    methods: "Iterator<T> iterator(); void forEach(Consumer<T>); Spliterator<T> spliterator()",
  },
  "java.util.Spliterator": { typeParameters: "T" },
  "java.util.Iterator": {
    typeParameters: "E",
    methods: "E next(); boolean hasNext(); void forEachRemaining(Consumer<E>)",
  },
  "java.util.Enumeration": { typeParameters: "E", methods: "E nextElement()" },
  "java.util.Collection": {
    typeParameters: "E",
    methods: `int size(); boolean isEmpty(); Stream<E> stream|parallelStream(); boolean removeIf(Predicate<E>);
      Object[] toArray(); T[] toArray(T[]); T[] toArray(IntFunction<T[]>); boolean contains(Object)`,
  },
  "java.util.List": {
    typeParameters: "E",
    methods: `E get|remove(int); boolean remove(Object); List<E> subList(int, int); void sort(Comparator<E>);
      void replaceAll(UnaryOperator<E>); ListIterator<E> listIterator(); ListIterator<E> listIterator(int)`,
    statics: "List<E> of(E...); List<E> copyOf(Collection<E>)",
  },
  "java.util.Set": {
    typeParameters: "E",
    statics: "Set<E> of(E...); Set<E> copyOf(Collection<E>)",
  },
  "java.util.EnumSet": {
    typeParameters: "E",
    statics:
      "EnumSet<E> allOf|noneOf(Class<E>); EnumSet<E> of(E, E...); EnumSet<E> copyOf(Collection<E>)",
  },
  "java.util.Map": {
    typeParameters: "K V",
    methods: `V get(Object); int size(); Set<K> keySet(); Collection<V> values(); Set<Entry<K, V>> entrySet();
      void forEach(BiConsumer<K, V>); void replaceAll(BiFunction<K, V, V>); V computeIfAbsent(K, Function<K, V>);
      V compute|computeIfPresent(K, BiFunction<K, V, V>); V merge(K, V, BiFunction<V, V, V>)`,
    statics: `${Array.from({ length: 11 }, (_, count) => `Map<K, V> of(${pairs(count)});`).join(" ")}
      Map<K, V> copyOf(Map<K, V>); Entry<K, V> entry(K, V); Map<K, V> ofEntries(Entry<K, V>...)`,
  },
  "java.util.SortedMap": {
    typeParameters: "K V",
    methods: "SortedMap<K, V> headMap|tailMap(K); SortedMap<K, V> subMap(K, K)",
  },
  "java.util.NavigableMap": {
    typeParameters: "K V",
    methods: `NavigableMap<K, V> descendingMap(); Entry<K, V> firstEntry|lastEntry();
      Entry<K, V> floorEntry|ceilingEntry|lowerEntry|higherEntry(K)`,
  },
  "java.util.Map.Entry": { typeParameters: "K V", methods: "K getKey(); V getValue()" },
  "java.util.Optional": {
    typeParameters: "T",
    methods: `T get|orElseThrow(); T orElse(T); T orElseGet(Supplier<T>); T orElseThrow(Supplier<X>);
      Optional<U> map(Function<T, U>); Optional<U> flatMap(Function<T, Optional<U>>); Stream<T> stream();
      Optional<T> filter(Predicate<T>); Optional<T> or(Supplier<Optional<T>>); void ifPresent(Consumer<T>);
      void ifPresentOrElse(Consumer<T>, Runnable)`,
    statics: "Optional<T> of|ofNullable(T); Optional<T> empty()",
  },
  "java.util.Comparator": {
    typeParameters: "T",
    methods: `int compare(T, T); Comparator<T> reversed(); Comparator<T> thenComparing(Comparator<T>);
      Comparator<T> thenComparing(Function<T, U>); Comparator<T> thenComparingInt(ToIntFunction<T>)`,
    statics: `Comparator<T> comparing(Function<T, U>); Comparator<T> comparing(Function<T, U>, Comparator<U>);
      Comparator<T> comparingInt(ToIntFunction<T>); Comparator<T> comparingLong(ToLongFunction<T>);
      Comparator<T> comparingDouble(ToDoubleFunction<T>); Comparator<T> naturalOrder|reverseOrder();
      Comparator<T> nullsFirst|nullsLast(Comparator<T>)`,
  },
  "java.util.Objects": {
    typeParameters: "",
    statics: `T requireNonNull(T); T requireNonNull(T, String); T requireNonNull(T, Supplier<String>);
      T requireNonNullElse(T, T)`,
  },
  "java.util.Arrays": {
    typeParameters: "",
    statics: `List<T> asList(T...); Stream<T> stream(T[]); IntStream stream(int[]); LongStream stream(long[]);
      DoubleStream stream(double[]); void sort(T[], Comparator<T>); A copyOf(A, int); A copyOfRange(A, int, int)`,
  },
  "java.util.Collections": {
    typeParameters: "",
    statics: `List<T> emptyList(); Set<T> emptySet(); Map<K, V> emptyMap(); List<T> singletonList(T);
      Set<T> singleton(T); Map<K, V> singletonMap(K, V); List<T> nCopies(int, T); List<T> unmodifiableList(List<T>);
      Set<T> unmodifiableSet(Set<T>); Collection<T> unmodifiableCollection(Collection<T>);
      Map<K, V> unmodifiableMap(Map<K, V>); void sort(List<T>, Comparator<T>); T min|max(Collection<T>);
      T min|max(Collection<T>, Comparator<T>)`,
  },
  "java.util.concurrent.atomic.AtomicReference": { typeParameters: "V", methods: "V get()" },
  "java.util.function.Function": {
    typeParameters: "T R",
    methods: "Function<T, V> andThen(Function<R, V>); Function<V, R> compose(Function<V, T>)",
    statics: "Function<T, T> identity()",
  },
  "java.util.stream.Stream": {
    typeParameters: "T",
    methods: `Stream<T> filter|takeWhile|dropWhile(Predicate<T>); Stream<R> map(Function<T, R>);
      Stream<R> flatMap(Function<T, Stream<R>>); Stream<T> peek(Consumer<T>); Stream<T> limit|skip(long);
      Stream<T> sorted|distinct|parallel|sequential(); Stream<T> sorted(Comparator<T>); List<T> toList();
      IntStream mapToInt(ToIntFunction<T>); LongStream mapToLong(ToLongFunction<T>); Iterator<T> iterator();
      DoubleStream mapToDouble(ToDoubleFunction<T>); void forEach|forEachOrdered(Consumer<T>);
      boolean anyMatch|allMatch|noneMatch(Predicate<T>); Optional<T> findFirst|findAny();
      Optional<T> min|max(Comparator<T>); Optional<T> reduce(BinaryOperator<T>); T reduce(T, BinaryOperator<T>);
      U reduce(U, BiFunction<U, T, U>, BinaryOperator<U>); R collect(Collector<T, A, R>); Object[] toArray();
      A[] toArray(IntFunction<A[]>)`,
    statics: `Stream<T> of(T...); Stream<T> ofNullable(T); Stream<T> empty(); Stream<T> generate(Supplier<T>);
      Stream<T> iterate(T, UnaryOperator<T>); Stream<T> iterate(T, Predicate<T>, UnaryOperator<T>);
      Stream<T> concat(Stream<T>, Stream<T>)`,
  },
  "java.util.stream.StreamSupport": {
    typeParameters: "",
    statics: "Stream<T> stream(Spliterator<T>, boolean)",
  },
  "java.util.stream.IntStream": numberStream("Int", "int", "Integer"),
  "java.util.stream.LongStream": numberStream("Long", "long", "Long"),
  "java.util.stream.DoubleStream": numberStream("Double", "double", "Double"),
  "java.util.stream.Collector": { typeParameters: "T A R" },
  "java.util.stream.Collectors": {
    typeParameters: "",
    statics: `Collector<T, A, List<T>> toList|toUnmodifiableList(); Collector<T, A, Set<T>> toSet|toUnmodifiableSet();
      Collector<T, A, C> toCollection(Supplier<C>); Collector<T, A, Long> counting();
      Collector<T, A, String> joining(CharSequence...); Collector<T, A, Map<K, List<T>>> groupingBy(Function<T, K>);
      Collector<T, A, Map<K, D>> groupingBy(Function<T, K>, Collector<T, B, D>);
      Collector<T, A, Map<Boolean, List<T>>> partitioningBy(Predicate<T>);
      Collector<T, A, Map<K, U>> toMap|toUnmodifiableMap(Function<T, K>, Function<T, U>);
      Collector<T, A, Map<K, U>> toMap(Function<T, K>, Function<T, U>, BinaryOperator<U>);
      Collector<T, A, R> mapping(Function<T, U>, Collector<U, B, R>);
      Collector<T, A, Integer> summingInt(ToIntFunction<T>); Collector<T, A, Double> summingDouble(ToDoubleFunction<T>)`,
  },
};
