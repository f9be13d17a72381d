// From a path to its place in a payload, through CodeMirror's syntax tree of JSON.
import type { SyntaxNode } from "@lezer/common";
import { parser } from "@lezer/json";
import type { Steps } from "../../validate/slices.ts";
import type { TextRange } from "../messages.ts";

const VALUE = /^(?:Object|Array|String|Number|True|False|Null)$/;

/**
 * Gives a function that finds a path in the document that begins at `start`. For a missing key, it
 * finds the opening bracket of the object that lacks it.
 */
export function locatorOf(text: string, start: number): (steps: Steps) => TextRange | undefined {
  const source = text.slice(start);
  const [root] = valuesIn(parser.parse(source).topNode);

  function memberOf(node: SyntaxNode, step: string | number): SyntaxNode | undefined {
    if (node.name === "Array") return valuesIn(node)[Number(step)];
    // Of a repeated key, the last one counts.
    const property = node.getChildren("Property").findLast((each) => {
      const name = each.getChild("PropertyName");
      return name !== null && keyOf(source.slice(name.from, name.to)) === String(step);
    });
    return property && valuesIn(property)[0];
  }

  return (steps) => {
    // Text that is no JSON, such as YAML, may parse as a lone string or number, with no members.
    if (root === undefined || (steps.length > 0 && root.firstChild === null)) return undefined;
    let node = root;
    for (const step of steps) {
      const member = memberOf(node, step);
      if (member === undefined)
        return { from: start + node.from, to: start + (node.firstChild ?? node).to };
      node = member;
    }
    return { from: start + node.from, to: start + node.to };
  };
}

function valuesIn(node: SyntaxNode): SyntaxNode[] {
  const values: SyntaxNode[] = [];
  for (let child = node.firstChild; child !== null; child = child.nextSibling)
    if (VALUE.test(child.name)) values.push(child);
  return values;
}

function keyOf(quoted: string): unknown {
  try {
    return JSON.parse(quoted);
  } catch {
    return undefined;
  }
}
