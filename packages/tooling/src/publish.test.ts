import { expect, test } from "vitest";
import { repositoryUrl } from "./publish.ts";

test.each([
  "https://example.com/team/kit",
  "https://example.com/team/kit.git/",
  "https://name:token@example.com/team/kit.git",
  "git@example.com:team/kit.git",
  "ssh://git@example.com:22/team/kit",
])("names the repository at %s", (remote) => {
  expect(repositoryUrl(remote)).toBe("git+https://example.com/team/kit.git");
});

test.each(["", "../kit", "C:\\kit", "file:///kit"])("refuses the remote %j", (remote) => {
  expect(() => repositoryUrl(remote)).toThrow("must be the public repository");
});
