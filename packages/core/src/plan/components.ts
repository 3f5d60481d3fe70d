type Edges<Node> = (node: Node) => readonly Node[];

/**
 * A graph's strongly connected components, each after those that it leads to. Kosaraju's algorithm, without recursion,
 * since a schema may chain thousands of packets.
 */
export function componentsOf<Node>(nodes: readonly Node[], next: Edges<Node>): Node[][] {
  const previous = new Map(nodes.map((node): [Node, Node[]] => [node, []]));
  for (const node of nodes) for (const child of next(node)) previous.get(child)?.push(node);

  const visited = new Set<Node>();
  const finished = nodes.flatMap((node) => postOrder(node, (each) => previous.get(each) ?? [], visited));
  const assigned = new Set<Node>();
  return finished
    .reverse()
    .map((node) => postOrder(node, next, assigned))
    .filter((component) => component.length > 0);
}

/** What `start` leads to and `seen` lacks, depth first. It adds them to `seen`. */
function postOrder<Node>(start: Node, next: Edges<Node>, seen: Set<Node>): Node[] {
  const order: Node[] = [];
  const stack: { node: Node; rest: Iterator<Node> }[] = [];
  const enter = (node: Node) => {
    if (!seen.has(node)) stack.push({ node, rest: next(node).values() });
    seen.add(node);
  };
  enter(start);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.rest.next();
    if (step.done) {
      order.push(top.node);
      stack.pop();
    } else {
      enter(step.value);
    }
  }
  return order;
}

/** `start`, and all that it leads to, nearest first. */
export function closure<Node>(start: readonly Node[], next: Edges<Node>): ReadonlySet<Node> {
  const found = new Set(start);
  for (const node of found) for (const child of next(node)) found.add(child);
  return found;
}

/**
 * Gives each node a value that it shares with those that lead to it and back. `compute` sees every such group once,
 * after the groups that it leads to, so asking about all nodes takes linear time.
 */
export function byCycle<Node extends object, Value>(
  edges: Edges<Node>,
  compute: (cycle: readonly Node[], known: (node: Node) => Value | undefined) => Value,
): (node: Node) => Value {
  const values = new WeakMap<Node, Value>();
  const pending: Edges<Node> = (node) => edges(node).filter((child) => !values.has(child));
  return (root) => {
    if (values.has(root)) return values.get(root) as Value;
    for (const cycle of componentsOf([...closure([root], pending)], pending)) {
      const value = compute(cycle, (node) => values.get(node));
      for (const node of cycle) values.set(node, value);
    }
    return values.get(root) as Value;
  };
}
