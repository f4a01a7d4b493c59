import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Paged } from "../../src/webview/paged";

describe("a paged list", () => {
  function list() {
    const asked: number[] = [];
    const paged = new Paged<string>((first) => asked.push(first));
    paged.reset("fruit");
    paged.put(5, ["fig"]);
    return { paged, asked };
  }

  it("asks once for each page that it lacks", () => {
    const { paged, asked } = list();
    assert.deepEqual(
      [5, 250, 251].map((i) => paged.get(i)),
      ["fig", undefined, undefined],
    );
    assert.deepEqual(asked, [200]);
  });

  it("shows the last stop's items only while it asks again about the same list", () => {
    const { paged, asked } = list();
    paged.reset("fruit");
    assert.equal(paged.get(5), "fig");
    assert.deepEqual(asked, [0]);
    paged.put(5, ["lime"]);
    assert.equal(paged.get(5), "lime");
    paged.reset("numbers");
    assert.equal(paged.get(5), undefined);
  });
});
