- id: slow
  ask: slow
  phrasings: [my job is slow, spark is slow, why is my spark job so slow, the pipeline takes too long, this query is taking so long, how do I make my job faster, speed up my query, performance is bad,
              the notebook is running slowly today, my job is stuck, the application hangs, the etl never finishes, tune my slow job, it used to be fast and now takes hours,
              troubleshoot poor performance, diagnose, optimize my pyspark script, my databricks emr or glue job takes forever, spark sql query is slower than usual,
              first day here and my job is slow]
  examples:
    matches: [my job is slow, "why is this query taking so long?"]
    ignores: ["the last two tasks hang forever"]

- id: slower
  ask: what-changed
  signs: [slower, slowed, longer than, as long as, doubled, tripled, regression, used to]
  phrasings: [the job got slower, my pipeline has become much slower recently, the nightly run is suddenly slower than yesterday, it takes twice as long as it did last month,
              the daily etl is way slower since last week, it used to take minutes and now takes hours, the runtime doubled overnight and nothing changed,
              the job slowed down after we upgraded spark, slower since the upgrade to a new runtime version, it used to finish faster than it does now,
              the run time went up from minutes to hours, performance regression in our databricks emr or glue job, the same query takes a lot longer than before this morning,
              the job started running slower lately for no reason, same code and same data but far slower today, getting slower for a week or since monday, slower after moving or migrating]
  examples:
    matches: ["our nightly job got 3x slower since last week", "job is suddenly slower than yesterday", "why is my databricks job slower this week?"]
    ignores: ["the job got slower after adding a udf", "each iteration is slower than the one before"]

- id: join
  ask: join
  phrasings: [my join is slow, the join takes forever, joining two tables hangs, speed up a slow join, merge is slow]
  examples:
    matches: ["why is my join so slow"]
    ignores: ["my udf is slow"]

- id: scan
  ask: scan
  phrasings: [reading is slow, the read takes forever, loading the data is slow, reading parquet from s3 is slow, slow scan]
  examples:
    matches: ["reading the data is really slow"]
    ignores: ["my join is slow"]

- id: failing
  ask: failing
  phrasings: [my job fails, the spark job keeps crashing, the pipeline died last night, why did my job fail, I get an error from spark, job aborted due to stage failure,
              the application is broken, debug my failing notebook, my databricks emr or glue job failed again]
  examples:
    matches: ["my spark job keeps failing"]
    ignores: ["my job is slow"]

- id: which-memory
  ask: which-memory
  phrasings: [out of memory, my job runs out of memory, spark keeps ooming, how do I fix an oom error, memory problems in my job, job fails with memory issues,
              the nightly job died again with an oom, prod is down with an oom]
  examples:
    matches: ["I keep getting OOM"]
    ignores: ["toPandas crashes the driver"]

- id: loss-reason
  ask: loss-reason
  phrasings: [executors keep dying, we keep losing executors, executor lost, executors get killed, workers crash]
  examples:
    matches: ["my executors keep dying"]
    ignores: ["executors are idle"]
