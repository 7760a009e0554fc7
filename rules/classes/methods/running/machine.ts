// The state of one run on paper, and its objects. Both branches of a test are taken, and a loop's body once.

import ts from "typescript";
import { constructorIn, functionOf, type FunctionWithBody, hasBody, isStatic } from "../../../syntax/declarations.js";
import { nameOf } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/search.js";
import type { DataType } from "../../../types/data-type.js";
import { fieldsOf, isBagName } from "../../fields.js";
import { codeAt, writableKeysOf } from "./members.js";
import {
  CHOSEN,
  contentsOf,
  dataAt,
  either,
  fromOrigins,
  madeFrom,
  newThing,
  NOTHING,
  type Root,
  type Scope,
  type Term,
  termOf,
  type Thing,
} from "./terms.js";

/** Two values that are set side by side, with an operator or by a call that cannot be seen into. */
export interface Meeting {
  readonly node: ts.BinaryExpression | ts.CallExpression;
  readonly sides: readonly Term[];
}

/** Past these limits a run gives up, and nothing is known. They bound its cost whatever the code is like. */
const MAX_STEPS = 20_000;
const MAX_NESTING = 300;
const MAX_CALL_DEPTH = 8;

export abstract class Machine {
  readonly meetings: Meeting[] = [];
  /** Every function that has been entered. */
  readonly followed = new Set<ts.Node>();
  hasGivenUp = false;

  readonly #stack: ts.Node[] = [];
  #roots = 0;
  #steps = 0;
  #nesting = 0;
  #forks = 0;
  #constructions = 0;

  constructor(readonly owner: DataType) {}

  abstract evaluate(node: ts.Expression, scope: Scope): Term;
  /** Gives a function's parameters their values, and runs its body. */
  protected abstract enter(fn: FunctionWithBody, values: readonly Term[], scope: Scope): void;

  newRoot(): Root {
    return { id: this.#roots++, reads: new Set(), hasEscaped: false };
  }

  get isConstructing(): boolean {
    return this.#constructions > 0;
  }

  /** A value that comes from nothing that the run was given. */
  get constant(): Term {
    return this.isConstructing ? NOTHING : CHOSEN;
  }

  protected step(work: () => Term): Term {
    this.hasGivenUp ||= ++this.#steps > MAX_STEPS || this.#nesting > MAX_NESTING;
    if (this.hasGivenUp) return NOTHING;
    this.#nesting++;
    const result = work();
    this.#nesting--;
    return result;
  }

  /** Runs code that may not run, so that what it writes adds to what was there. */
  perhaps<Result>(work: () => Result): Result {
    this.#forks++;
    const result = work();
    this.#forks--;
    return result;
  }

  constructing<Result>(work: () => Result): Result {
    this.#constructions++;
    const result = work();
    this.#constructions--;
    return result;
  }

  /** What a place holds once `next` is written over `old`. */
  protected overwritten(old: () => Term, next: Term): Term {
    return this.#forks > 0 ? either(old(), next) : next;
  }

  run(fn: FunctionWithBody, self: Term, values: readonly Term[], outer?: Scope): Term {
    // What a function does to its arguments when it calls itself, its first entry has shown.
    if (this.#stack.includes(fn)) return contentsOf(...values);
    if (this.#stack.length > MAX_CALL_DEPTH) return madeFrom(self, ...values);
    const scope: Scope = { variables: new Map(), outer, self, results: [] };
    this.followed.add(fn);
    this.#stack.push(fn);
    this.enter(fn, values, scope);
    this.#stack.pop();
    return either(...scope.results);
  }

  /** What is stored under a key, with no getter run and no read noted. */
  stored(thing: Thing, key: string, node?: ts.Node): Term {
    const { slots, home, dataType, rest } = thing;
    const known = slots.get(key);
    if (known || !home) return known ?? (rest === NOTHING ? NOTHING : this.step(() => this.read(rest, key, node)));
    const path = [...home.path, key];
    if (!dataType || !isBagName(dataType, key)) return fromOrigins([{ root: home.root, path, isSame: true, node }]);
    const bag = termOf(newThing({ home: { root: home.root, path } }));
    slots.set(key, bag);
    return bag;
  }

  read(object: Term, key: string, node?: ts.Node, above?: ts.Node): Term {
    const fromThings = object.things.map((thing) => {
      const { dataType, home } = thing;
      if (dataType && key === "constructor") return { ...NOTHING, classes: [dataType] };
      const getter = dataType && functionOf(codeAt(dataType, { kind: "get", name: key, above }));
      if (getter) return this.#asReadAt(node, this.run(getter, termOf(thing), []));
      home?.root.reads.add([...home.path, key].join("."));
      return this.stored(thing, key, node);
    });
    return either(dataAt(object, key, node), ...fromThings, object.classes.length > 0 ? this.constant : NOTHING);
  }

  /** What a getter hands out is read where the getter is used. */
  #asReadAt(node: ts.Node | undefined, term: Term): Term {
    return { ...term, origins: new Map([...term.origins].map(([key, origin]) => [key, { ...origin, node }])) };
  }

  write({ things }: Term, key: string, value: Term, above?: ts.Node): void {
    for (const thing of things) {
      const setter = thing.dataType && functionOf(codeAt(thing.dataType, { kind: "set", name: key, above }));
      if (setter) this.run(setter, termOf(thing), [value]);
      else this.store(thing, key, value);
    }
  }

  store(thing: Thing, key: string, value: Term): void {
    thing.slots.set(
      key,
      this.overwritten(() => this.stored(thing, key), value),
    );
  }

  /** As a spread or `Object.assign` does. */
  assignAll(target: Term, source: Term, node?: ts.Node, treat = (value: Term): Term => value): void {
    const unknownKeys = [{ ...source, things: [] }];
    for (const thing of source.things) {
      const { home, dataType, slots, rest } = thing;
      const given = home && fieldsOf(dataType ?? this.owner).flatMap(({ path }) => path[home.path.length] ?? []);
      for (const key of new Set([...(given ?? []), ...slots.keys()])) {
        const value = treat(this.read(termOf(thing), key, node));
        // Of several sources, any one may be the object at hand.
        if (source.things.length === 1) this.write(target, key, value);
        else {
          this.perhaps(() => {
            this.write(target, key, value);
          });
        }
      }
      unknownKeys.push({ ...rest, things: [] });
    }
    const more = either(...unknownKeys);
    if (more.origins.size === 0 && !more.isChosen) return;
    for (const thing of target.things) {
      const keys = thing.dataType ? writableKeysOf(thing.dataType) : [...thing.slots.keys()];
      this.perhaps(() => {
        for (const key of keys) this.write(termOf(thing), key, treat(dataAt(more, key, node)));
      });
      if (!thing.dataType) thing.rest = either(thing.rest, more);
    }
  }

  /** Makes an instance, running the initialisers and constructors of its class and ancestors. */
  construct(dataType: DataType, values: readonly Term[], madeBy?: ts.Expression): Term {
    const instance = termOf(newThing({ dataType, madeBy }));
    this.initialise(instance, undefined, values);
    return instance;
  }

  /** The part of a construction that belongs to the classes above `child`. */
  initialise(instance: Term, child: ts.Node | undefined, values: readonly Term[]): void {
    const classes = instance.things[0]?.dataType?.classes ?? [];
    const node = classes[classes.findIndex((one) => one === child) + 1];
    const constructor = node && constructorIn(node);
    this.constructing(() => {
      if (constructor && hasBody(constructor)) this.run(constructor, instance, values);
      else if (node && !constructor) {
        this.initialise(instance, node, values);
        this.initialiseFields(instance, node);
      } else this.#handToUnseenBase(instance, node, values);
    });
  }

  /** A constructor with no body in sight may put what it is given into any field of its own. */
  #handToUnseenBase(instance: Term, base: ts.Node | undefined, values: readonly Term[]): void {
    const given = madeFrom(...values);
    for (const thing of instance.things) {
      const { classes = [] } = thing.dataType ?? {};
      const seen = base ? classes.slice(0, classes.indexOf(base as ts.ClassLikeDeclaration)) : classes;
      for (const { declaration, path } of thing.dataType ? fieldsOf(thing.dataType) : []) {
        if (!declaration || !seen.some((node) => contains(node, declaration))) this.store(thing, path[0], given);
      }
    }
  }

  initialiseFields(instance: Term, node: ts.ClassLikeDeclaration): void {
    const scope: Scope = { variables: new Map(), self: instance, results: [] };
    for (const member of node.members.filter(ts.isPropertyDeclaration)) {
      const name = nameOf(member.name);
      if (name === undefined || !member.initializer || isStatic(member) || functionOf(member)) continue;
      const value = this.evaluate(member.initializer, scope);
      for (const thing of instance.things) this.store(thing, name, value);
    }
  }
}
