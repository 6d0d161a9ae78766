import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SURVEY_RULES, surveyChanges } from "./survey-changes.js";

const STATES = {
  answered: { outcome: "answered" },
  drifted: { outcome: "drifted", drift: [{ kind: "unknown", path: "r.{urn:a}x", message: "is new" }] },
  driftedElsewhere: {
    outcome: "drifted",
    drift: [{ kind: "unknown", path: "r.{urn:b}x", message: "is new" }],
  },
  unreadable: { outcome: "drifted", unreadable: true },
  faulted: { outcome: "faulted" },
  skipped: { outcome: "skipped" },
  blocked: { outcome: "skipped", blockedBy: "getNodeByName" },
};

const CASES = [
  ["drifted", "faulted", ["read-now-faults"]],
  ["skipped", "faulted", ["read-faults"]],
  ["faulted", "faulted", []],
  ["faulted", "answered", ["read-now-answers"]],
  ["answered", "unreadable", ["reply-unreadable"]],
  ["unreadable", "unreadable", []],
  ["drifted", "driftedElsewhere", []],
  ["drifted", "answered", []],
  ["answered", "skipped", []],
  ["answered", "blocked", ["read-not-tried"]],
  ["answered", "drifted", ["reply-drifted"]],
];

const survey = (state) => [{ service: "node", operation: "getNodePower", ...STATES[state] }];

test.each(CASES)("a read that was %s and is %s gives %j", (before, after, ids) => {
  expect(surveyChanges(survey(before), survey(after)).map(({ id }) => id)).toEqual(ids);
});

test("every rule has a case", () => {
  const covered = CASES.flatMap(([, , ids]) => ids);
  expect(Object.keys(SURVEY_RULES).filter((id) => !covered.includes(id))).toEqual([]);
});

test("a change's subject is the operation, or its reply", () => {
  const subjectAfter = (state) => surveyChanges(survey("answered"), survey(state))[0].subject;
  expect(subjectAfter("faulted")).toEqual({ operation: "getNodePower" });
  expect(subjectAfter("drifted")).toEqual({ operation: "getNodePower", direction: "reply" });
});

test("the manual lists every rule about reads", () => {
  const page = readFileSync("docs/compatibility.md", "utf8").replace(/ +/g, " ");
  for (const [id, level] of Object.entries(SURVEY_RULES)) expect(page).toContain(`| \`${id}\` | ${level} |`);
});
