import ts from "typescript";
import { firstOf, memo } from "../syntax/collections.js";
import { constructorIn, hasBody, isHidden } from "../syntax/declarations.js";
import { accessedName, chainOf, isAssignment, isThis, nameOf, unwrap } from "../syntax/expressions.js";
import { findOwn } from "../syntax/search.js";
import { writesIn } from "../syntax/writes.js";
import { type DataType, dataTypeDeclaredBy, staticTypeOf } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import { LIBRARIES } from "../types/libraries.js";
import { onlySignature } from "../types/types.js";
import { checkedIn } from "./checks.js";
import { type Field, fieldsOf } from "./fields.js";
import { Flow } from "./flow.js";
import { type Intake, intakesByFlow, intakesByKey, intakesByName, isGuarding, type Maker, valueAt } from "./maker.js";
import { type Input, isIdempotent, memberOf, merge, type Value } from "./values.js";

export interface Constructor extends Maker {
  readonly isHidden: boolean;
  /** What each of the instance's own properties is set to. */
  readonly stored: ReadonlyMap<string, Value>;
  /** It checks, changes or computes something, so an instance made without it may differ. */
  readonly doesWork: boolean;
}

/** What running the constructors of a class, down to its last ancestor, comes to. */
class Construction {
  readonly stored = new Map<string, Value>();
  readonly checked: Input[] = [];

  constructor(private readonly dataType: DataType) {}

  run(declaration: ts.ConstructorDeclaration & { body: ts.Block }, flow: Flow): void {
    this.checked.push(...checkedIn(flow, declaration));
    for (const call of findOwn(declaration.body, ts.isCallExpression)) {
      const [target] = call.arguments;
      if (call.expression.kind === ts.SyntaxKind.SuperKeyword)
        this.#runBase(declaration.parent, flow, flow.argumentsOf(call));
      else if (target && isThis(unwrap(target)) && knownFunction(this.dataType.model, call) === "Object.assign") {
        const source = merge(flow.argumentsOf(call).slice(1));
        for (const { path } of fieldsOf(this.dataType)) this.#store(path[0], memberOf(source, path[0]));
      }
    }
    for (const parameter of declaration.parameters) {
      const name = ts.isParameterPropertyDeclaration(parameter, declaration) ? nameOf(parameter.name) : undefined;
      if (name !== undefined) this.#store(name, flow.valueOfVariable(parameter));
    }
    for (const { target, node } of writesIn(declaration)) {
      const { root, accesses } = chainOf(target);
      const name = accesses.length === 1 && accesses[0] && accessedName(accesses[0]);
      if (isThis(root) && typeof name === "string" && isAssignment(node)) this.#store(name, flow.valueOf(node.right));
    }
  }

  #runBase(child: ts.ClassLikeDeclaration, flow: Flow, values: readonly Value[]): void {
    const { classes, library, model } = this.dataType;
    const base = firstOf(classes.slice(classes.indexOf(child) + 1), constructorIn);
    if (base && hasBody(base)) {
      this.run(base, flow.enter(base, values, 0));
      return;
    }
    const unseen = base && constructorOf(dataTypeDeclaredBy(model, base.parent));
    const intakes = unseen?.intakes ?? (library ? intakesByKey(this.dataType, LIBRARIES[library].validates) : []);
    for (const [{ path }, intake] of intakes) {
      const value = valueAt(values, intake);
      this.#store(path[0], path.length === 1 ? value : valueAt(values, { index: intake.index }));
      if (intake.isChecked) this.checked.push(...value.inputs);
    }
  }

  #store(name: string, value: Value): void {
    const earlier = this.stored.get(name);
    this.stored.set(name, earlier ? merge([earlier, value]) : value);
  }
}

function valueOfField(stored: ReadonlyMap<string, Value>, { path: [name, key] }: Field): Value | undefined {
  const value = stored.get(name);
  return value && key !== undefined ? memberOf(value, key) : value;
}

export const constructorOf = memo((dataType: DataType): Constructor => {
  const { library } = dataType;
  const declaration = firstOf(dataType.classes, constructorIn);
  const signature = onlySignature(staticTypeOf(dataType)?.getConstructSignatures() ?? []);
  const construction = new Construction(dataType);
  let intakes = new Map<Field, Intake>();
  let computes = false;

  if (declaration && hasBody(declaration)) {
    construction.run(declaration, new Flow(dataType));
    const values = new Map(
      fieldsOf(dataType).flatMap((field) => {
        const value = valueOfField(construction.stored, field);
        return value ? [[field, value] as const] : [];
      }),
    );
    intakes = intakesByFlow(dataType, declaration, values, construction.checked, true);
    computes = fieldsOf(dataType).some((field) => !intakes.has(field) && !isConstant(field, values.get(field)));
  } else if (declaration) {
    if (signature) intakes = intakesByName(dataType, signature, false);
  } else if (library && LIBRARIES[library].constructs) {
    intakes = intakesByKey(dataType, LIBRARIES[library].validates);
  }
  return {
    owner: dataType,
    name: undefined,
    declaration,
    signature,
    intakes,
    isOpaque: !!declaration && !hasBody(declaration),
    isHidden: !!declaration && isHidden(declaration),
    stored: construction.stored,
    doesWork: computes || construction.checked.length > 0 || [...intakes.values()].some(isGuarding),
  };
});

/** A field that is the same whatever the constructor is given. */
function isConstant({ declaration }: Field, value: Value | undefined): boolean {
  const initializer = declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
  return !value?.inputs.length && (!initializer || findOwn(initializer, isThis).length === 0);
}

/** The fields that would come out different from a second pass through the maker. */
export function transformedBy(maker: Maker | undefined, isHarmless = isIdempotent): Field[] {
  if (!maker) return [];
  const constructor = constructorOf(maker.owner);
  return [...maker.intakes]
    .filter(
      ([field, { steps }]) =>
        maker.isOpaque || !isHarmless([...steps, ...(constructor.intakes.get(field)?.steps ?? [])]),
    )
    .map(([field]) => field);
}
