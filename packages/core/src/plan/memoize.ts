/** Caches a plan beside the IR node that it was made from. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => lookUp(cache, key, compute);
}

/** The same, for a node that has several plans: one for each format, say. */
export function memoizeVariants<Key extends object, Variant, Value>(
  compute: (key: Key, variant: Variant) => Value,
): (key: Key, variant: Variant) => Value {
  const cacheOf = memoize((_: Key) => new Map<Variant, Value>());
  return (key, variant) => lookUp(cacheOf(key), variant, () => compute(key, variant));
}

const MAX_TEXTS = 50_000;

/** The same for a function of text. Strings cannot be held weakly, so a full cache starts again. */
export function memoizeText<Value>(compute: (text: string) => Value): (text: string) => Value {
  const cache = new Map<string, Value>();
  return (text) => {
    if (cache.size >= MAX_TEXTS) cache.clear();
    return lookUp(cache, text, compute);
  };
}

function lookUp<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: (key: Key) => Value,
): Value {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const value = compute(key);
  cache.set(key, value);
  return value;
}
