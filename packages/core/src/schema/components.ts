/**
 * A graph's strongly connected components, each after those that it leads to. Kosaraju's algorithm, without recursion,
 * since a schema may chain thousands of packets.
 */
export function componentsOf<Node>(nodes: readonly Node[], next: (node: Node) => readonly Node[]): Node[][] {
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
function postOrder<Node>(start: Node, next: (node: Node) => readonly Node[], seen: Set<Node>): Node[] {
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
