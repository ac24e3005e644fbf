import type { Command } from "../navigation";

/** By the `FunctionName` of a button in manifest.xml. */
export const COMMANDS = {
  openUpdate: { view: "update" },
  openClose: { view: "close" },
  explainCell: { view: "explain", starts: true },
} satisfies Record<string, Command>;

/** Call it as the page loads: a button may be what loads it. */
export function associateCommands(perform: (command: Command) => Promise<void>): void {
  for (const [name, command] of Object.entries(COMMANDS)) {
    Office.actions.associate(name, async (event: Office.AddinCommands.Event) => {
      try {
        await Office.addin.showAsTaskpane();
        await perform({ ...command });
      } finally {
        // Until then Excel shows the button as working, and ignores the others.
        event.completed();
      }
    });
  }
}
