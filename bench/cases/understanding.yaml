# Model-written and model-labelled. Written before the vocabulary was tuned, and never tuned on: read its score,
# not its misses. `intent` lists every acceptable answer; `facts` are those that must be read.
- {
    intent: [fit],
    text: "Our prod cluster = 9 data nodes, 24 vcores & 96GB RAM on each, Cloudera w/ YARN. What would be sane values for num-executors / executor-cores / executor-memory?",
    facts: { nodes: 9, coresPerNode: 24, memoryGbPerNode: 96, platform: yarn },
  }
- {
    intent: [fit],
    text: "i have 2 desktop pcs each with 8 cores and 32 gigs running spark standalone, how should i slice them",
    facts: { nodes: 2, coresPerNode: 8, memoryGbPerNode: 32, platform: standalone },
  }
- {
    intent: [fit],
    text: "EMR, one m5.xlarge primary and 6 r5.2xlarge core nodes. executor sizing?",
    facts: { nodes: 6, vmType: r5.2xlarge, platform: emr },
  }
- {
    intent: [fit],
    text: "Cluster details below\nWorker nodes - 18\nvCPU per node - 32\nMemory per node - 244 GiB\nKindly suggest the spark submit parameters",
    facts: { nodes: 18, coresPerNode: 32, memoryGbPerNode: 244 },
  }
- {
    intent: [fit],
    text: "AKS pool w/ 6x Standard_D16s_v3, pyspark. how many executor pods fit and how large",
    facts: { nodes: 6, vmType: Standard_D16s_v3, platform: kubernetes, language: python },
  }
- {
    intent: [fit],
    text: "got a beefy single server (128 threads, 1TB RAM). one giant executor or lots of little ones? give me numbers",
    facts: { nodes: 1, coresPerNode: 128, memoryGbPerNode: 1024 },
  }
- {
    intent: [fit],
    text: "Interview question I bombed: 10 nodes, 16 cores per node, 64 GB per node. How do you calculate executors?",
    facts: { nodes: 10, coresPerNode: 16, memoryGbPerNode: 64 },
  }
- {
    intent: [fit],
    text: "eight slaves + a master, all 4 cpu 15gb, spark 2.4.7. what do I pass to spark-submit",
    facts: { nodes: 8, coresPerNode: 4, memoryGbPerNode: 15, sparkVersion: 2.4.7 },
  }
- {
    intent: [fit],
    text: "gke nodepool is n2-standard-32 ×3. want to pack executors without leaving half the node unused",
    facts: { nodes: 3, vmType: n2-standard-32, platform: kubernetes },
  }
- {
    intent: [fit],
    text: "uni gave us 5 servers (2 sockets, 40 cores, 192G each) for a scala job over 600GB of ORC. recommended executor layout?",
    facts: { nodes: 5, coresPerNode: 40, memoryGbPerNode: 192, language: scala, dataGb: 600, format: orc },
  }
- {
    intent: [fit],
    text: "30 node hadoop cluster, 8c/32g per box. spark.executor.memory should be what?",
    facts: { nodes: 30, coresPerNode: 8, memoryGbPerNode: 32 },
  }
- {
    intent: [fit],
    text: "With 4 workers of type i3.4xlarge how much heap can I give to each executor?",
    facts: { nodes: 4, vmType: i3.4xlarge },
  }
- {
    intent: [fit],
    text: "sorry for my english. I have cluster 3 machine, every machine have 12 core and 24G memory. how to config executor number is best",
    facts: { nodes: 3, coresPerNode: 12, memoryGbPerNode: 24 },
  }
- {
    intent: [fit],
    text: "yarn has 12 nodemanagers each advertising 56 GB and 14 vcores, whats the best way to use them all for one streaming app",
    facts: { nodes: 12, coresPerNode: 14, memoryGbPerNode: 56, platform: yarn, workload: streaming },
  }
- {
    intent: [fit],
    text: "dataproc: --num-workers 7 --worker-machine-type n1-standard-16. which executor properties would you set",
    facts: { nodes: 7, vmType: n1-standard-16, platform: dataproc },
  }
- {
    intent: [fit],
    text: "a dozen VMs with 64 GB and 8 vCPUs apiece, Spark 3.4 on Kubernetes — cores and memory per executor?",
    facts: { nodes: 12, coresPerNode: 8, memoryGbPerNode: 64, sparkVersion: "3.4", platform: kubernetes },
  }
- {
    intent: [fit],
    text: "we inherited twenty c5.9xlarge on aws and nobody remembers why executors are 2g. what should they be",
    facts: { nodes: 20, vmType: c5.9xlarge, cloud: aws },
  }
- {
    intent: [fit],
    text: "Total of 6 nodes, 96 cores and 384 GB in total. Help me work out the executor config",
    facts: { nodes: 6, coresPerNode: 16, memoryGbPerNode: 64 },
  }
- {
    intent: [size],
    text: "Need to backfill two years of clickstream, roughly 14TB gzipped json on S3, using EMR. What would you spin up?",
    facts: { dataGb: 14336, format: json, platform: emr },
  }
- {
    intent: [size],
    text: "how many glue workers for 350GB of csv? has to wrap up inside 90 minutes",
    facts: { dataGb: 350, format: csv, platform: glue, deadlineMinutes: 90 },
  }
- {
    intent: [size],
    text: "xgboost on 75 gigs of features in databricks. which instance type and how many",
    facts: { dataGb: 75, platform: databricks, workload: ml },
  }
- {
    intent: [size],
    text: "Our nightly ETL chews through 3.2 TB and currently runs ~7h. Management wants 3h. What do we scale to?",
    facts: { dataGb: 3276.8, workload: etl, observedMinutes: 420, deadlineMinutes: 180 },
  }
- {
    intent: [size],
    text: "structured streaming off kafka, about 80k msgs/sec, on GCP. how large does the cluster have to be",
    facts: { workload: streaming, cloud: gcp },
  }
- {
    intent: [size],
    text: "15 data scientists sharing one cluster on azure, around 900 GB of parquet between them. suggestions on what to buy?",
    facts: { users: 15, cloud: azure, dataGb: 900, format: parquet },
  }
- {
    intent: [size],
    text: "I can spend 50 bucks per run at most. 4TB avro -> iceberg, java, dataproc. doable? on what?",
    facts: { budgetUsd: 50, dataGb: 4096, language: java, platform: dataproc },
  }
- {
    intent: [size],
    text: "genomics: 2,300 VCFs totalling 11 TB need joint calling. no idea what resources to request",
    facts: { dataGb: 11264 },
  }
- {
    intent: [size],
    text: "is a 3 node cluster enough for 700GB of logs or do I need more?",
    facts: { nodes: 3, dataGb: 700 },
  }
- {
    intent: [size],
    text: "pulling a 250GB oracle table over jdbc once a week, scala. what size should the cluster be",
    facts: { dataGb: 250, format: jdbc, language: scala },
  }
- {
    intent: [size],
    text: "Capacity planning for next year: 40 TB/day ingest, SLA is four hours, on-prem YARN. Ballpark node count?",
    facts: { dataGb: 40960, deadlineMinutes: 240, platform: yarn },
  }
- {
    intent: [size],
    text: "only 300MB of csv but the boss wants spark. smallest thing that works?",
    facts: { dataGb: 0.293, format: csv },
  }
- {
    intent: [size],
    text: "a 120 GB sample needed 18 min on 5 x m6g.2xlarge. The real thing is 6 TB, how long will that be?",
    facts: { observedMinutes: 18, nodes: 5, vmType: m6g.2xlarge, dataGb: 6144 },
  }
- {
    intent: [size],
    text: "synapse spark pool for 80GB daily delta merges, small medium or large? and how many nodes",
    facts: { platform: synapse, dataGb: 80, format: delta },
  }
- {
    intent: [size],
    text: "what would it take to sort a petabyte in under a day on aws",
    facts: { dataGb: 1048576, deadlineMinutes: 1440, cloud: aws },
  }
- {
    intent: [size],
    text: "Files arrive 01:00 and finance needs the numbers by 06:30. It's 1.8TB parquet, pyspark on EMR 7.2. Recommend a setup",
    facts: { deadlineMinutes: 330, dataGb: 1843.2, format: parquet, language: python, platform: emr },
  }
- {
    intent: [size],
    text: "geospatial join, 450 GB of building footprints, sparklyr. what kind of machines should I rent",
    facts: { dataGb: 450, language: r },
  }
- {
    intent: [size],
    text: "job finishes in 95 mins with 10 workers. I need it in half an hour, how many workers is that",
    facts: { observedMinutes: 95, nodes: 10, deadlineMinutes: 30 },
  }
- {
    intent: [size],
    text: "moving a 2.5T hive workload to databricks on GCP, monthly budget of $4,000. where do I start with cluster specs",
    facts: { dataGb: 2560, platform: databricks, cloud: gcp, budgetUsd: 4000 },
  }
- {
    intent: [size],
    text: "k-means over 60GB, Spark 3.5.1, emr serverless, how much capacity do i give the application",
    facts: { dataGb: 60, sparkVersion: 3.5.1, platform: emr-serverless, workload: ml },
  }
- {
    intent: [size],
    text: "how much compute for 5 billion rows (about 1.2 TB) of deduplication",
    facts: { dataGb: 1228.8 },
  }
- {
    intent: [size],
    text: "BI dashboards, 40 concurrent users, Spark SQL over 8TB iceberg. what warehouse-ish cluster makes sense",
    facts: { users: 40, language: sql, dataGb: 8192, format: iceberg, workload: analytics },
  }
- { intent: [diagnose], text: "199 of 200 tasks done in a minute, the final one has been going for 2 hrs" }
- { intent: [diagnose], text: "toPandas() on the result kills my notebook kernel every single time" }
- {
    intent: [diagnose],
    text: "Container killed by YARN for exceeding memory limits. 5.6 GB of 5.5 GB physical memory used. happens on the write step",
  }
- {
    intent: [diagnose],
    text: "Initial job has not accepted any resources; check your cluster UI. been staring at that for 20 min",
  }
- {
    intent: [diagnose],
    text: "went from 10 to 40 workers and the runtime didn't budge. ganglia shows most of them asleep",
  }
- {
    intent: [diagnose],
    text: "each pass of my for loop with withColumn is slower than the one before, by iteration 50 nothing is even running on the cluster",
  }
- { intent: [diagnose], text: "one 30GB .csv.gz, and only one core is ever busy reading it" }
- {
    intent: [diagnose],
    text: "our stream used to do a batch in 20s, now its 4 min and the kafka offset gap grows all day",
  }
- { intent: [diagnose], text: "pods get evicted halfway, node says ephemeral storage is low" }
- {
    intent: [diagnose],
    text: "after bumping to DBR 14 I get ClassNotFoundException for a class that is definitely in my jar",
  }
- {
    intent: [diagnose],
    text: "stage summary shows 900 GB in the disk column next to spill and the aggregation is crawling",
  }
- { intent: [diagnose], text: "the output folder has 180,000 files of 20 KB and downstream queries are miserable" }
- {
    intent: [diagnose],
    text: "nothing shows in the UI for the first quarter of an hour, then the actual work takes 2 minutes. table has 90k partitions on s3",
  }
- {
    intent: [diagnose],
    text: "executors keep disappearing around the same time the spot price moves, and stages get rerun",
  }
- { intent: [diagnose], text: "why does count() then write take twice as long as just the write" }
- {
    intent: [diagnose],
    text: "PicklingError: Could not serialize object: TypeError: cannot pickle '_thread.RLock' object when I use my boto client inside map",
  }
- { intent: [diagnose], text: "join of two 1M row frames somehow produces 40 billion rows and never ends" }
- { intent: [diagnose], text: "reading from mysql takes 3 hours with 20 executors, 19 of them idle" }
- { intent: [diagnose], text: "application sits in ACCEPTED forever on the shared queue" }
- { intent: [diagnose], text: "half of each task's time is red in the executors tab, full GCs back to back" }
- {
    intent: [diagnose],
    text: "glue job dies with Command failed with exit code 10 after about 40 mins, G.1X, 10 workers",
  }
- { intent: [diagnose], text: "persisted a big df and now things are slower than without. only 38% cached it says" }
- { intent: [diagnose], text: "Job is super slow since last tuesday, no code change. where do I even look" }
- { intent: [diagnose], text: "getting 503s from the bucket when 2000 tasks write at once" }
- { intent: [diagnose], text: "Size exceeds Integer.MAX_VALUE when caching, 4 partitions, 30 GB" }
- {
    intent: [diagnose],
    text: "row_number over the whole table warns about moving all data to a single partition then hangs",
  }
- {
    intent: [review],
    text: "ok to ship?\nspark.executor.memory=8g\nspark.executor.cores=4\nspark.sql.adaptive.enabled=false",
  }
- {
    intent: [review],
    text: "spark-submit --master yarn --deploy-mode cluster --num-executors 200 --executor-cores 1 --executor-memory 1g app.py\nthoughts?",
  }
- {
    intent: [review],
    text: "found this in an old repo, is any of it harmful: --conf spark.shuffle.consolidateFiles=true --conf spark.shuffle.memoryFraction=0.5",
  }
- {
    intent: [review],
    text: 'PR adds .config("spark.dynamicAllocation.minExecutors", 20).config("spark.dynamicAllocation.maxExecutors", 10), lgtm?',
  }
- {
    intent: [review],
    text: "10 nodes with 64GB and 16 cores. do these look alright to you\n```\nspark.executor.memory 64g\nspark.executor.cores 16\n```",
  }
- {
    intent: [review],
    text: "SET spark.sql.autoBroadcastJoinThreshold=10g;\nSET spark.sql.shuffle.partitions=8;\nour analysts put this at the top of everything. bad?",
  }
- {
    intent: [review],
    text: "moving to spark 4 next sprint, will these survive\nspark.sql.legacy.timeParserPolicy LEGACY\nspark.blacklist.enabled true",
  }
- { intent: [calc], text: "600 GB shuffle at 200MB each = how many partitions?" }
- {
    intent: [calc],
    text: "with a 24g heap and default fractions how much is actually available for execution and storage",
  }
- { intent: [calc], text: "how many tasks will reading 75 GB of parquet create with the default split size" }
- { intent: [calc], text: "12 nodes at $1.20 an hour for 3.5 hours comes to what" }
- { intent: [calc], text: "4000 tasks on 160 cores, how many waves is that" }
- { intent: [calc], text: "pyspark executor 8g on kubernetes, what's the total pod memory with default overhead" }
- { intent: [calc], text: "hot key has 90GB, others ~300MB. what salt factor" }
- { intent: [calc], text: "want 1GB files out of a 730GB table, repartition to what number" }
- { intent: [explain], text: "eli5 what AQE does" }
- { intent: [explain], text: "coalesce vs repartition, when do I use which" }
- { intent: [explain], text: "is it true that kryo doesn't matter for dataframes" }
- { intent: [explain], text: "what's memoryOverhead actually used for" }
- { intent: [explain], text: "Can somebody explain narrow and wide transformations like I'm new here (I am)" }
- { intent: [explain], text: "should i use cache or checkpoint, whats the difference" }
- { intent: [explain], text: "where does the driver run in client mode versus cluster mode" }
- { intent: [explain], text: "how does salting work" }
- { intent: [explain], text: "Are spot instances a good idea for Spark workers?" }
- { intent: [explain], text: "why is 200 the default number of shuffle partitions and should I care" }
- { intent: [explain], text: "does bucketing really avoid the shuffle?" }
- { intent: [explain], text: "photon - worth it?" }
- { intent: [explain], text: "what do people mean by a stage" }
- { intent: [explain], text: "pros and cons of a few big nodes against many small ones" }
- { intent: [explain], text: "when does spark choose a broadcast join on its own" }
- { intent: [explain], text: "how come pandas udfs are quicker than normal ones" }
- { intent: [explain], text: "what is speculative execution for and is it safe to turn on" }
- { intent: [explain], text: "does adding executors help if there are fewer partitions than cores?" }
- { intent: [other], text: "offsite is 3 days, 25 people, we have $9000. Lisbon or Porto?" }
- { intent: [other], text: "nginx ingress returns 502 after the cluster upgrade to 1.29, 6 nodes" }
- { intent: [other], text: "how many brokers and partitions for a kafka cluster doing 200 MB/s with 7 days retention" }
- { intent: [other], text: "airflow scheduler stops picking up tasks after a few hours, DAGs stuck in queued" }
- { intent: [other], text: "what should shared_buffers and work_mem be on a 64GB postgres box" }
- { intent: [other], text: "my elasticsearch cluster is yellow, 3 nodes, 30g heap each, unassigned shards" }
- { intent: [other], text: "anyone have the wifi password for the 4th floor" }
- { intent: [other], text: "Is the DJI Spark still worth buying in 2025?" }
- { intent: [other], text: "npm install fails with ERESOLVE, node 20, tried yarn too" }
- { intent: [other], text: "flink checkpoint keeps timing out with rocksdb backend, 400GB state" }
- { intent: [other], text: "which snowflake warehouse size for 2TB of daily loads" }
- { intent: [other], text: "write me a haiku about mondays" }
- { intent: [other], text: "what gpu do i need to run a 70B llama at home" }
- { intent: [other], text: "redis is using 12 GB and evicting keys, how do I find the big ones" }
- { intent: [other], text: "how do I center a div" }
- { intent: [other], text: "terraform plan wants to destroy my RDS instance, why" }
- { intent: [other], text: "cluster headaches every night for 2 weeks, what helps" }
- { intent: [other], text: "our jenkins agents run out of disk every few days" }
- { intent: [other], text: "dask workers get killed at 95% memory on my 16GB laptop" }
- { intent: [other], text: "can you approve my PTO for the 14th" }
- { intent: [other], text: "cassandra ring of 9 nodes, 4TB each. how long does a repair take" }
- { intent: [other], text: "git says detached HEAD and I've lost 2 hours of work" }
- { intent: [help], text: "what can you do?" }
- { intent: [help], text: "hi there, how do I use this bot" }
- { intent: [wizard], text: "can you walk me through picking a cluster step by step" }
- { intent: [analyze, explain], text: "where do I find the event log on EMR" }
