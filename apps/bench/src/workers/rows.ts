// The rows that every contender streams.

export interface Row {
  id: number;
  name: string;
  email: string;
  score: number;
  active: boolean;
}

export function row(id: number): Row {
  const [name, email] = [`Customer ${id}`, `customer.${id}@example.com`];
  // Parsed, so that the strings are flat, as those from a file or a database are.
  return JSON.parse(JSON.stringify({ id, name, email, score: id + 0.25, active: id % 2 === 0 }));
}

/** Rows share the strings of these, so that making and checking one costs little beside sending it. */
const MODELS = Array.from({ length: 1000 }, (_, id) => row(id));

export function* rows(count: number): Generator<Row> {
  for (let id = 0; id < count; id++) {
    const { name, email, active } = MODELS[id % MODELS.length];
    yield { id, name, email, score: id + 0.25, active };
  }
}

export function isRow(id: number, given: Row): boolean {
  const { name, email, active } = MODELS[id % MODELS.length];
  return (
    given.id === id &&
    given.name === name &&
    given.email === email &&
    given.score === id + 0.25 &&
    given.active === active
  );
}
