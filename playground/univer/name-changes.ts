import { AstTreeBuilder, RemoveDefinedNameMutation, SetDefinedNameMutation } from "@univerjs/preset-sheets-core";
import { ICommandService, type Injector } from "@univerjs/presets";

/**
 * Univer keeps each formula parsed, with its names replaced, even after the formula has left the sheet. Typed again
 * once a name has moved, it would read the old cells; and one that waits for a new name would never see it.
 */
export function reparseWhenNamesChange(injector: Injector): void {
  injector.get(ICommandService).onCommandExecuted(({ id }) => {
    if (id === SetDefinedNameMutation.id || id === RemoveDefinedNameMutation.id)
      injector.get(AstTreeBuilder).cacheService.clearCompiled();
  });
}
