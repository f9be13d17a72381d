/** One way in which a run has changed the types. */
export interface TypeChange {
  /** From the nearest named type, as in `Order.lines[*].note`. */
  readonly path: string;
  readonly kind:
    | "added"
    | "removed"
    | "renamed"
    | "presence"
    | "null"
    | "type"
    | "layout"
    | "variant"
    | "member";
  /** A sentence that starts with the path, in backticks. */
  readonly message: string;
  /** Whether code that reads this part of the types may no longer compile. */
  readonly breaking: boolean;
}

export function changeLine({ message, breaking }: TypeChange): string {
  return breaking ? `${message}: breaking` : message;
}
