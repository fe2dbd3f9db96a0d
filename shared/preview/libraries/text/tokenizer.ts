import { type Methods, nativeClass } from "../../language/library/native-class";
import { noSuchElement, required } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";

type Tokens = Holder<string[]>;

/** Follows java.util.StringTokenizer, of JDK 17. Its state is the tokens to come, the next one last. */
export const TOKENIZER = nativeClass<Tokens>("java.util.StringTokenizer", {
  implements: ["java.util.Enumeration"],
  constructors: forEachOf(["", ", String", ", String, boolean"], (more): Methods<Tokens> => ({
    [`(String${more})`]: (
      { machine, type },
      text: string | null,
      delimiters: string | null = " \t\n\r\f",
      givesDelimiters: boolean = false,
    ) => {
      machine.allocate(required(text).length);
      const tokens = [""];
      for (const each of required(text)) {
        if (required(delimiters).includes(each)) tokens.push(givesDelimiters ? each : "", "");
        else tokens[tokens.length - 1] += each;
      }
      return new Holder(type.name, tokens.filter(Boolean).reverse());
    },
  })),
  methods: {
    "hasMoreTokens|hasMoreElements()": ({ self }) => self.value.length > 0,
    "nextToken|nextElement()": ({ self }) => self.value.pop() ?? noSuchElement(null),
    "countTokens()": ({ self }) => self.value.length,
  },
});
