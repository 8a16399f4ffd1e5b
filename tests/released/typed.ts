// A program on the released types. It is compiled, not run.
import init, * as trees from "rational-trees";
import type { Integer, Located, Path, PathInput, Place, Refusal, Tree } from "rational-trees";
import type { RationalTreesElement } from "rational-trees/element";
import "rational-trees/element";

export const loading: Promise<void> = init();
addEventListener("load", init);
const tree: Tree = "sb";
const integers: Integer[] = ["1", 2, 3n];
const input: PathInput = [[0, 2n] as const, [1, "3"] as const];

export const located: Located = trees.locate("7/16");
export const places: [Place, Place, Place | null, Place] = [located.sb, located.sc, located.s, located.cw];
export const paths: (Path | null)[] = [located.sb.path, trees.link("sc", "cw", input)];
export const lists: string[][] = [located.continuedFraction, trees.continuedFraction("1/2"), trees.bounds("1/2")];
export const optional: (string | null)[] = [located.sb.position, located.sb.rank, trees.ancestor("s", "1/2", 1)];
export const strings: string[] = [
  located.fraction,
  located.depth,
  located.sb.level,
  trees.parse("1/2"),
  trees.follow(tree, input),
  trees.vertexAt(tree, 3, 1n),
  ...integers.map((rank) => trees.nth(tree, rank)),
  trees.commonAncestor(tree, "1/2", "1/3"),
  trees.approximate("pi", { maxDenominator: 9, maxNumerator: undefined }).nearest,
  ...trees.calculatorKeys("2").flatMap(({ keys, times }) => [...keys, times]),
  trees.figure("1/2", { format: "svg", trees: [tree], depth: 2 }),
  trees.figure("1/2", { format: "forest", trees: "s,sc" }),
];
export const isAmbiguous = (refusal: Refusal): boolean => refusal.code === "ambiguous" && refusal.message !== "";

const element: RationalTreesElement = document.createElement("rational-trees");
element.q = "2/3";
element.addEventListener("fraction-select", ({ detail }): Located => detail);
