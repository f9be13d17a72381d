// The `completion` command: prints yargs's completion script for a shell, with some corrections.
import { basename } from "node:path";
import { ShapewrightError } from "../../errors.ts";
import { emptyProgram } from "../yargs.ts";
import { COMPLETION_REQUEST, SHELLS } from "./table.ts";
import { EXIT, type ExitCode, printResult } from "../terminal.ts";

export async function execute(operands: readonly string[]): Promise<ExitCode> {
  const shell = operands.join(" ") || basename(process.env["SHELL"] ?? "bash");
  if (!SHELLS.includes(shell)) {
    throw new ShapewrightError(
      `completion: there is no script for ${JSON.stringify(shell)}. Name one of ${SHELLS.join(", ")}.`,
    );
  }
  // yargs takes the shell from SHELL, the login shell. So SHELL is set here and in the script.
  process.env["SHELL"] = shell;
  const request = `shapewright ${COMPLETION_REQUEST}`;
  const program = await emptyProgram();
  const script = await new Promise<string>((done) => {
    program
      .completion("completion")
      .parseSync(["completion"], {}, (_error, _argv, output) => done(output));
  });
  await printResult(
    script
      .replace(request, `SHELL=${shell} ${request}`)
      // The last word is the one completed, so those after the cursor are left out.
      .replace("${COMP_WORDS[@]}", "${COMP_WORDS[@]:0:COMP_CWORD+1}")
      .replace("${words[@]}", "${(@)words[1,CURRENT]}")
      .replaceAll("shapewright completion >>", `shapewright completion ${shell} >>`),
  );
  return EXIT.done;
}
