/** What runs this program. Bun and Deno also claim a version of Node. */
export const engine = (['bun', 'deno'] as const).find((name) => name in process.versions) ?? 'node';
