import { HostError } from "./workbook-model";

// The numbers that office.js uses on the wire.
const PATH = { root: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** Calls that only manage the lifetime of proxies. */
const BOOKKEEPING = ["_KeepReference", "_RemoveReference", "_RemoveAllReferences"];

/** A method called or a property set, in the order that the host met it. */
export interface Step {
  name: string;
  args: unknown[];
}

export interface HostObjects {
  root(): object;
  /** Ranges that a later request may refer to, by their place in this list. */
  kept: object[];
  service(typeName: string): object;
  /** Throws a HostError to refuse the step. */
  inspect(step: Step): void;
}

const pick = (object, keys: string[]) =>
  Object.fromEntries(
    Object.keys(object).flatMap((key) => (keys.includes(key.toLowerCase()) ? [[key, object[key]]] : [])),
  );

/** Answers one `context.sync()`. As in Excel, a failed action stops the rest and undoes nothing. */
export function answer({ Actions, ObjectPaths }, host: HostObjects) {
  const resolved = new Map();
  function invoke(target, name: string, args = []) {
    if (BOOKKEEPING.includes(name)) return null;
    host.inspect({ name, args });
    if (/^_Register\w+Event$/.test(name)) return null;
    if (target === null && name === "Delete") return null;
    if (typeof target?.[name] !== "function") throw new HostError(`ApiNotFound: ${name}`);
    return target[name](...args);
  }
  /** An argument that is an object of the workbook travels as the id of its path. */
  function argumentsOf(info) {
    const paths = info?.ReferencedObjectPathIds;
    return info?.Arguments?.map((value, index) => (paths?.[index] > 0 ? resolve(paths[index]) : value));
  }
  function assign(target, name: string, value: unknown) {
    host.inspect({ name, args: [value] });
    target.set(name, value);
  }
  function resolve(id: number) {
    if (resolved.has(id)) return resolved.get(id);
    const { ObjectPathType: type, Name, ParentObjectPathId: parent, ArgumentInfo } = ObjectPaths[id];
    if (type === PATH.reference) return host.kept[Number(Name.slice(1))];
    let object;
    if (type === PATH.root) object = host.root();
    else if (type === PATH.service) object = host.service(Name);
    else if (type === PATH.property) object = resolve(parent)?.[Name];
    else object = invoke(resolve(parent), type === PATH.indexer ? "GetItem" : Name, argumentsOf(ArgumentInfo));
    resolved.set(id, object);
    return object;
  }
  function perform({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }) {
    if (type === ACTION.trace) return null;
    const target = resolve(ObjectPathId);
    if (type === ACTION.method) return invoke(target, Name, argumentsOf(ArgumentInfo));
    if (type === ACTION.set) return assign(target, Name, ArgumentInfo.Arguments[0]);
    if (target === null) return null;
    if (type === ACTION.instantiate && target?.Address) return { _ReferenceId: `r${host.kept.push(target) - 1}` };
    if (type === ACTION.instantiate) return pick(target ?? {}, ["id", "_id"]);
    if (type !== ACTION.query) throw new HostError(`ApiNotFound: action ${type}`);
    // Only what was asked for, so that a missing `load` fails as it would in Excel.
    const wanted = ["id", ...QueryInfo.Select.map((name) => name.toLowerCase().replace("items/", ""))];
    return target._Items ? { _Items: target._Items.map((item) => pick(item, wanted)) } : pick(target, wanted);
  }

  const Results = [];
  for (const [ActionIndex, action] of Actions.entries()) {
    try {
      Results.push({ ActionId: action.Id, Value: perform(action) ?? null });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return { Error: { Code: error.code, Message: error.message, ActionIndex }, ProcessedResults: { Results } };
    }
  }
  return { Results, TraceIds: Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id) };
}
