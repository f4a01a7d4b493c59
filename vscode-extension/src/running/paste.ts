/**
 * The keystrokes that paste text into a terminal as one input. Control characters would act as keys
 * or end the paste, so each becomes a space, which is what nearly all are to Bracmat.
 */
export function asPaste(text: string): string {
  const inert = text.replaceAll("\r\n", "\n").replace(/[^\P{Cc}\n\t]/gu, " ");
  return `\x1b[200~${inert.trim()}\x1b[201~`;
}
