# Model-written and model-labelled messages, by cause. "a or b" accepts either.
# They measure how the knowledge carries over, so never copy their wording into it or tune against their misses.
skew:
  - "Stage 14 shows 1197 of 1200 complete and has for the past two hours. Nothing failing, just waiting"
  - "we key clickstream by session_id and anonymous traffic all gets '-1'. the groupBy has one task going for 90 min"
  - "summary metrics: 75th percentile 40s, max 1.3h. what gives?"
  - "Amazon is like 60% of our merchant transactions, and the join on merchant never wraps up on one of the executors"
spill:
  - "the aggregate stage reports 1.4 TB spilled (memory) on 300 GB of input, every single task has some"
  - "Sorting 800GB with the default partition count, the NVMe drives are hammered the entire time and it's crawling"
  - "what do I do about Spill (Disk) being 3x my shuffle read"
shuffle:
  - "no skew, no spill, but the job exchanges 9 TB across three joins and that's basically the whole runtime"
  - "executors spend most of their time fetching data from each other, the NICs are at line rate"
  - "dedup over 2 billion wide rows, shuffle write 4TB, anything smarter than distinct?"
tiny-files:
  - "IoT devices upload one little json per minute each, so about 3M objects a day. the daily load takes 5h for 6 GB"
  - "hive table has 480k files averaging 90KB and every select on it is painful"
  - "our structured streaming sink has produced a gazillion parquet fragments and downstream reads got awful"
directory-scan or tiny-files:
  - "table is laid out as customer/year/month/day and spark.read just sits for 25 minutes, the UI has no stages at all"
  - "why does it take so long to even begin when I use s3://logs/*/*/*/ as the path?"
  - "thread dump shows the driver in listLeafFiles for the whole first half hour"
schema-inference:
  - "df = spark.read.json(path) takes 18 minutes by itself. isn't spark supposed to be lazy?"
  - "I see two full scans of my CSVs in the UI although I only write once. options are header and inferSchema"
  - "loading ndjson with no schema specified, it chews through all 2TB just to figure out the columns"
python-udf:
  - "wrote a def clean_phone(x) and registered it, went from 4 min to 70 min"
  - "top on the workers shows a bunch of python3 procs at 100% and java mostly waiting. we have six udfs in the select"
  - "is it normal that df.rdd.map(lambda ...) in pyspark is 20x slower than the SQL version?"
task-not-serializable:
  - "I pass my config object into a map and spark refuses to run, complains it isn't serialisable"
  - "using self.s3 inside a udf blows up with something about pickling an SSLContext"
  - "why can't I call spark.sql from within foreach on a dataframe, it errors immediately"
kryo-buffer:
  - "fitting CountVectorizer on a big vocabulary dies, something about a kryo buffer"
  - "serializer says buffer overflow when I broadcast my 300MB dictionary"
  - "already at 1g for kryoserializer and it wants more"
executor-heap-oom:
  - "the pivot step makes the executors throw heap errors, 8g each with 8 cores"
  - "tasks in stage 7 keep failing with OOM when I flatten the nested arrays"
  - "workers run out of java memory building one list per user"
container-overhead:
  - "k8s keeps killing executors for memory although the JVM graphs show 40% heap"
  - "dmesg on the nodes shows the oom-killer shooting our executor JVMs, nothing in spark's logs"
  - "YARN says we're 200MB over the physical limit and kills the executor. bumped executor memory twice, same story"
driver-oom:
  - "df.toPandas() on 40M rows and the whole notebook session goes down"
  - "our long-lived spark app's driver gets OOM after about three days"
  - "I gather everything to the driver to build an excel file and it runs out of memory"
max-result-size:
  - "collect gets aborted at 1 GiB even though the driver has 64"
  - "tableau extract fails, spark says the results are too big for some driver limit"
  - "job complains that serialized task results add up to more than is allowed"
broadcast-too-large or driver-oom:
  - "spark decided to broadcast a table that's 11 GB uncompressed and fell over"
  - "I wrapped the customers df in broadcast() to speed things up and now it dies with memory errors"
  - "after setting the auto broadcast threshold to 2g, joins crash the driver"
broadcast-timeout:
  - "nightly query fails about 1 in 5 runs, always 300s into the broadcast"
  - "the lookup side is a heavy aggregation and the broadcast gives up waiting for it"
  - "getting a timeout on a join, the trace mentions BroadcastExchange"
missed-broadcast or shuffle:
  - "currency table has 170 rows, transactions has 4 billion, and spark insists on a sort-merge join"
  - "I'd expect the 2MB dim to be broadcast but there's an Exchange on both branches"
  - "just attaching store names from a small file to the sales data causes a 900GB shuffle"
fetch-failed:
  - "reduce tasks can't get their blocks from one host, then the map stage is rerun, over and over"
  - "seeing 'retry 3' on stage 12 with lots of connection closed errors in shuffle read"
  - "with dynamic allocation on we lose shuffle outputs and stages get resubmitted"
block-2gb or skew:
  - "persist fails on spark 2.2 as soon as any partition goes above 2 gigs"
  - "error about Integer.MAX_VALUE when I only have 10 partitions for 60GB"
  - "shuffle dies saying the frame is too large"
disk-full:
  - "core nodes' /mnt goes to 100% about an hour into the big join and then tasks start failing"
  - "executor pods are being evicted, kubelet says they use too much ephemeral storage"
  - "glue workers run out of local space during the sort"
gc-pressure:
  - "Executors page: task time 40h, GC time 22h"
  - "JVMs stall for 30-40 seconds at a time doing full collections, 96g heaps"
  - "job is sluggish and the garbage collector seems to be running constantly"
heartbeat-timeout or gc-pressure:
  - "driver keeps removing executors since it hasn't heard from them in 2 minutes"
  - "during xgboost training executors miss heartbeats and get replaced"
  - "random executors just stop responding, then time out, no exception on their side"
resources-unavailable:
  - "submitted 40 minutes ago, RM UI still says ACCEPTED, other teams' jobs are running"
  - "driver pod is up but the executor pods have been Pending since this morning"
  - "set num-executors to 50, yarn hands me 9"
spot-loss:
  - "task fleet is all spot and around 9am we lose half the nodes, job takes 3x longer"
  - "google keeps yanking the preemptibles from our dataproc cluster mid shuffle"
  - "Azure took back our discounted VMs in the middle of the run again"
low-parallelism:
  - "ganglia shows 5% cpu on a 30 node cluster, the running stage has 12 tasks total"
  - "I coalesce to 1 so the client gets one csv and now the entire transformation takes 2 hours"
  - "doubled the workers, zero speedup, the new ones never receive a task"
too-many-tasks or tiny-files:
  - "stage has 1.2 million tasks, median duration 8ms"
  - "someone set shuffle partitions to 50000 and our 2GB job now spends its life scheduling"
  - "pytest with five-row dataframes: each join spins through 200 partitions and takes 10s"
cartesian-join:
  - "matching 2M addresses against 3M others with a string similarity > 0.8 as the join condition, ETA is weeks"
  - "both tables are ~10M rows but the join emits 80 billion"
  - "join ON a.ts >= b.valid_from AND a.ts < b.valid_to has been going for 9 hours"
dependency-conflict:
  - "moved from EMR 6 to 7 and the same assembly jar now can't find some jackson method"
  - "the kafka connector I added is _2.13 and things explode on startup"
  - "my udf imports shapely, fine on the driver, but workers say the module doesn't exist"
object-store-throttling:
  - "S3 starts answering 503 when all 4000 tasks write at the same time"
  - "ADLS is throttling our reads every morning when the jobs overlap"
  - "the bucket keeps telling us to reduce the request rate"
python-worker-crash or container-overhead:
  - "pandas_udf running prophet: the python side vanishes on some groups, all I get is an EOF in java"
  - "rasterio inside mapPartitions gives a segfault on the executors"
  - "python workers keep exiting for no visible reason"
long-lineage:
  - "while loop that joins and reassigns df: pass 1 is 5s, pass 15 is 20 minutes, data size is constant"
  - "I reduce(union) 900 dataframes and spark thinks for half an hour before running anything"
  - "feature code chains about 1500 withColumn calls, analysis alone takes forever"
recomputation:
  - "I log df.count() after every step and each one seems to start over from the raw files"
  - "writing the same result to delta, postgres and kafka takes 3x as long as one write"
  - "the geocoding API bill shows every address was looked up twice, we do a show() and then a write"
cache-pressure or recomputation:
  - "persisted a 900GB dataframe on a cluster with 400GB RAM and it's slower than before"
  - "storage tab: 3 of my cached tables are at like 20% cached"
  - "we call .cache() on nearly every intermediate and blocks keep getting thrown out"
jdbc-single-partition:
  - "spark.read.jdbc on a 500M row MySQL table, 1 task, 11 hours"
  - "extract from SQL Server only ever opens one session no matter how big the cluster is"
  - "why is my postgres ingest single threaded?"
unsplittable-input or low-parallelism:
  - "partner drops a 70GB .json.gz daily and the first stage is one task for 3 hours"
  - "csv with multiLine on is 1 partition, with it off I get 160"
  - "the input is a couple of enormous gzip archives, spark won't parallelise the read"
driver-bound:
  - "16 workers sit at 0% while the driver runs our scikit-learn grid search"
  - "for row in df.collect(): requests.post(...) takes all night"
  - "the timeline is mostly white space between short jobs, total job time is a tenth of the wall clock"
streaming-lag:
  - "trigger is 1 min, batches now take 4, and we're drifting further from real time every hour"
  - "consumer offsets are 200M behind and the gap widens daily"
  - "since black friday the kinesis job hasn't been able to keep pace with the producers"
user-code-error:
  - "udf blows up with 'NoneType' has no attribute 'lower' on a few rows"
  - "my scala map function hits a null pointer for certain records"
single-partition-window or low-parallelism:
  - "need a gapless row number over 800M rows, used Window.orderBy and it's been on 1 task for an hour"
  - "computing a global running balance with sum() over (order by date) puts everything on one executor"
missing-partition-filter:
  - "table is partitioned on dt, I filter on event_time for the last hour, and it reads 40TB"
  - "select for one day lists and scans all 3 years of partitions"
no-dynamic-pruning or missing-partition-filter:
  - "restricting dim_date to last week doesn't stop spark from reading every partition of the fact"
  - "where day in (select day from todo) scans everything, with literals it's instant"
slow-commit:
  - "the last stage went green at 02:10 but the step didn't end until 03:30, and the S3 prefix was slowly filling up meanwhile"
  - "why is there a dead hour between my parquet write's tasks ending and the call returning?"
access-denied:
  - "the job reads the bucket fine in dev, in prod it's told it isn't allowed"
  - "after 12 hours the streaming app can no longer authenticate to hdfs"
low-parallelism or skew:
  - "40 executors and the stage page shows exactly one running task"
