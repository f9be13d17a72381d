export const SHELLS: readonly string[] = ["bash", "zsh"];

/** The flag with which a completion script asks for candidates. */
export const COMPLETION_REQUEST = "--get-yargs-completions";
