// Node passes a shell its command line as it stands, so the arguments must be quoted here.

/** Inside quotes cmd.exe leaves spaces, `&` and the like alone. A backslash counts only before a quote. */
function quote(text) {
  return `"${text.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
}

/** `%` starts a variable even inside quotes, and can be escaped only outside them. */
const escapeArgument = (argument) => argument.split('%').map(quote).join('^%');

/** `command` is a bare name: a quoted one would keep npm's `.cmd` shims from finding their folder. */
export function windowsCommandLine(command, args) {
  return [command, ...args.map(escapeArgument)].join(' ');
}
