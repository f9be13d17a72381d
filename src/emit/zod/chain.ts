// Calls such as `z.array(x).optional()`, laid out as Prettier does.
import {
  type Doc,
  either,
  flatText,
  group,
  hardLine,
  indent,
  library,
  line,
  softLine,
} from "../typescript/doc.ts";
import { call } from "../typescript/syntax.ts";

/** An expression that gives a schema: a start, and the methods that are called on it. */
export interface Chain {
  readonly head: Doc;
  readonly methods: readonly Doc[];
  /** Prettier keeps the first method on the line of a name such as `OrderSchema`. */
  readonly isNamed?: true;
  /** Whether any call has arguments, between which a line can break. */
  readonly hasArguments?: boolean;
}

/** Prettier gives each of three or more calls a line, if one has a function or a long pattern. */
const COMPLEX_ARGUMENT = / => |\(\/.{6,}\/u\)/;

export const Z = library("z");

/** `z.name(…)`. */
export function zod(name: string, ...args: Doc[]): Chain {
  return method({ head: Z, methods: [] }, name, ...args);
}

/** A helper from `templates/zod`: a constant, or with arguments the call of a function. */
export function helper(name: string, ...args: Doc[]): Chain {
  const head = args.length === 0 ? library(name) : call(library(name), ...args);
  return { head, methods: [], hasArguments: args.length > 0 };
}

export function method(chain: Chain, name: string, ...args: Doc[]): Chain {
  return withCall(chain, call(`.${name}`, ...args), args.length > 0);
}

/** Adds a call whose last argument (a list, an object or a function) opens on the call's line. */
export function hugging(chain: Chain, name: string, ...args: Doc[]): Chain {
  return withCall(chain, huggingCall(`.${name}`, args), true);
}

/** The call of a helper whose one argument is a list or an object. */
export function helperOf(name: string, argument: Doc): Chain {
  return { head: huggingCall(library(name), [argument]), methods: [], hasArguments: true };
}

function huggingCall(callee: Doc, args: readonly Doc[]): Doc {
  const hugged = [callee, "(", args.map((arg, index) => (index === 0 ? arg : [", ", arg])), ")"];
  return args.length === 1 ? hugged : either(hugged, call(callee, ...args));
}

function withCall(chain: Chain, added: Doc, hasArguments: boolean): Chain {
  return {
    ...chain,
    methods: [...chain.methods, added],
    hasArguments: hasArguments || chain.hasArguments === true,
  };
}

export function chainDoc({ head, methods, isNamed }: Chain): Doc {
  const attached = methods.slice(0, isNamed ? 1 : 0);
  const others = methods.slice(attached.length);
  if (others.length < 2) return [head, methods];
  const isComplex = methods.length > 2 && COMPLEX_ARGUMENT.test(flatText(methods) ?? "");
  return group(
    head,
    attached,
    indent(others.map((each) => [isComplex ? hardLine : softLine, each])),
  );
}

/** The chain after `=` or `:`. With no arguments to break at, a long one moves to the next line. */
export function assigned(chain: Chain): Doc {
  return chain.hasArguments ? [" ", chainDoc(chain)] : group(indent(line, chainDoc(chain)));
}
