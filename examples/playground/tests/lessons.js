import assert from "node:assert/strict";
import { after, test } from "node:test";
import { openClassroom } from "./student.js";

export const classroom = await openClassroom();
after(() => classroom.close());

/** A test on a fresh page, which must have no mishap. */
export function lesson(title, work, { link, screen, skip } = {}) {
  test(title, { skip, timeout: 120_000 }, async () => {
    const student = await classroom.admit(link, screen);
    await work(student);
    assert.deepEqual(student.mishaps, []);
    await student.page.context().close();
  });
}
