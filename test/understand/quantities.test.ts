import { expect, test } from "vitest";
import { findQuantities } from "../../src/understand/words/quantities.ts";

test.each([
  ["500GB", "size", 500],
  ["1,5 TB", "size", 1536],
  ["a terabyte", "size", 1024],
  ["half a terabyte", "size", 512],
  ["two and a half TB", "size", 2560],
  ["a few hundred gigs", "size", 300],
  ["64Gi", "size", 64],
  ["a heap of 512m", "size", 0.5],
  ["size -5 GB", "size", -5],
  ["100-200 GB", "size", 200],
  ["half an hour", "duration", 30],
  ["an hour and a half", "duration", 90],
  ["2h30m", "duration", 150],
  ["1 hour and 15 minutes", "duration", 75],
  ["1:45:00", "duration", 105],
  ["due in 45m", "duration", 45],
  ["a 4-hour window", "duration", 240],
  ["9am", "clock", 540],
  ["12:30 a.m.", "clock", 30],
  ["18:45", "clock", 1125],
  ["midnight", "clock", 0],
  ["$2.5k", "money", 2500],
  ["38 cents", "money", 0.38],
  ["300 billion", "count", 3e11],
  ["112M rows", "count", 112e6],
  ["1,430,000", "count", 1_430_000],
  ["1.430.000", "count", 1_430_000],
  ["25 000", "count", 25_000],
  ["twenty-five", "count", 25],
  ["half a dozen", "count", 6],
  ["4xm5.xlarge", "count", 4],
  ["10x the data", "factor", 10],
  ["twice", "factor", 2],
  ["40%", "percent", 40],
])("%s is a %s of %d", (text, kind, value) => {
  expect(findQuantities(text)).toMatchObject([{ kind, value: expect.closeTo(value) }]);
});

test.each(["a job on s3 and k8s", "r5.4xlarge in us-east-1", "spark.sql.shuffle.partitions", "once a day"])(
  "%s holds no quantity",
  (text) => expect(findQuantities(text)).toEqual([]),
);

test.each([
  ["5k events/s", "second"],
  ["50 GB a day", "day"],
  ["50 GB arriving in the lake every night", "day"],
  ["$0.50/hr", "hour"],
  ["200 MB per task", "task"],
])("%s is counted by the %s", (text, per) => {
  expect(findQuantities(text)).toMatchObject([{ per }]);
});

test("neighbouring words stop at the next quantity and the sentence's end", () => {
  expect(findQuantities("Hi. We shuffle 210 GB into pieces of 128 MB each. Thanks")).toMatchObject([
    { typed: "210 GB", before: ["shuffle", "we"], after: ["into", "pieces", "of"] },
    { typed: "128 MB", before: ["of", "pieces", "into"], after: ["each"] },
  ]);
});
