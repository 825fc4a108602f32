import { fromMarkdown } from "mdast-util-from-markdown";
import { toMarkdown } from "mdast-util-to-markdown";
import { expect, test } from "vitest";
import { zipper } from "./index.ts";
import { tree } from "./testing/trees.ts";

test("walk down a tree, edit, walk up", () => {
  const root = tree(1, tree(2), tree(3));
  const edited = zipper(root).down(1)?.replace(tree(4)).up()?.node;
  expect(edited).toEqual(tree(1, tree(2), tree(4)));
  expect(edited?.children?.[0]).toBe(root.children?.[0]);
  expect(root).toEqual(tree(1, tree(2), tree(3)));
});

test("strip the HTML from a Markdown syntax tree", () => {
  let place = zipper(fromMarkdown("# Hi\n\nOne<br> *two<br>*\n\n<hr>"));
  for (let next = place.next(); next; next = place.next()) {
    place = next.node.type === "html" ? next.remove() : next;
  }
  expect(toMarkdown(place.root())).toBe("# Hi\n\nOne *two*\n");
});

test("wrap every piece of code in emphasis, and unwrap every link", () => {
  let place = zipper(fromMarkdown("Run `a`, then [see `b` *here*](url)."));
  for (let next = place.next(); next; ) {
    const { node } = next;
    if (node.type === "inlineCode") {
      place = next.replace({ type: "emphasis", children: [node] });
      next = place.skip();
    } else {
      place = node.type === "link" ? next.replaceMany(node.children) : next;
      next = place.next();
    }
  }
  expect(toMarkdown(place.root())).toBe("Run *`a`*, then see *`b`* *here*.\n");
});

test("turn every mention into a link, whose own text is not visited", () => {
  let place = zipper(fromMarkdown("Ask @ann or *@bo*, then @cy\n\n@di"));
  for (let next = place.next(); next; next = place.next()) {
    place = next;
    if (next.node.type !== "text") continue;
    const nodes = next.node.value.split(/(@\w+)/).map((value, index) => {
      const text = { type: "text", value };
      return index % 2 ? { type: "link", url: value.slice(1), children: [text] } : text;
    });
    place = next.replaceMany(nodes, { skip: true });
  }
  expect(toMarkdown(place.root())).toBe(
    "Ask [@ann](ann) or *[@bo](bo)*, then [@cy](cy)\n\n[@di](di)\n",
  );
});
