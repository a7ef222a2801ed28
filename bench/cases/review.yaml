# Configs with the keys that a review must flag, and keys that it must not. With no `flagged`, the config is sound.
# Model-written and model-labelled. None is a rule's example.
- text: |
    inherited this, spark 3.4 on yarn. anything I should bin?
    spark.executor.memory            12g
    spark.executor.cores             4
    spark.shuffle.memoryFraction     0.5
    spark.sql.tungsten.enabled       true
    spark.yarn.queue                 etl
  flagged: [spark.shuffle.memoryFraction, spark.sql.tungsten.enabled]
  clean: [spark.executor.memory, spark.executor.cores, spark.yarn.queue]
- text: |
    workers are m5.xlarge on EMR. good to go?
    spark-submit --deploy-mode cluster --executor-cores 4 --executor-memory 14g --num-executors 6 s3://jobs/load.py
  flagged: [spark.executor.memory]
  clean: [spark.executor.cores, spark.submit.deployMode]
- text: |
    Iceberg + Glue catalog session, pls have a look
    spark = SparkSession.builder \
        .config("spark.sql.extensions", "org.apache.iceberg.spark.extensions.IcebergSparkSessionExtensions") \
        .config("spark.sql.catalog.glue", "org.apache.iceberg.spark.SparkCatalog") \
        .config("spark.sql.catalog.glue.io-impl", "org.apache.iceberg.aws.s3.S3FileIO") \
        .config("spark.sql.defaultCatalog", "glue") \
        .config("spark.sql.sources.partitionOverwriteMode", "dynamic") \
        .getOrCreate()
- text: |
    first cell of my databricks notebook, will these take?
    spark.conf.set("spark.executor.memory", "32g")
    spark.conf.set("spark.sql.shuffle.partitions", "auto")
  flagged: [spark.executor.memory]
  clean: [spark.sql.shuffle.partitions]
- text: |
    Spark 3.1 on EKS. second opinion?
    --conf spark.dynamicAllocation.enabled=true --conf spark.dynamicAllocation.minExecutors=2 --conf spark.dynamicAllocation.maxExecutors=50 --conf spark.executor.memory=8g
  flagged: [spark.dynamicAllocation.enabled]
  clean: [spark.executor.memory, spark.dynamicAllocation.maxExecutors]
- text: |
    {"spark.dynamicAllocation.enabled": "true", "spark.dynamicAllocation.minExecutors": "40", "spark.dynamicAllocation.maxExecutors": "10", "spark.shuffle.service.enabled": "true"}
    ^ from our airflow variable. thoughts
  flagged: [spark.dynamicAllocation.minExecutors]
  clean: [spark.shuffle.service.enabled, spark.dynamicAllocation.enabled]
- text: "we do a toPandas at the end. driver settings: spark.driver.memory=2g, spark.driver.maxResultSize=12g. any concerns"
  flagged: [spark.driver.maxResultSize]
- text: |
    unit tests, a few hundred rows each, about 5 MB in all. is this config reasonable
    SparkSession.builder.master("local[2]").config("spark.sql.shuffle.partitions", "2000").config("spark.ui.enabled", "false").getOrCreate()
  flagged: [spark.sql.shuffle.partitions]
  clean: [spark.ui.enabled, spark.master]
- text: |
    test session, fine?
    SparkSession.builder.master("local[2]").config("spark.sql.shuffle.partitions", "2").config("spark.ui.enabled", "false").config("spark.sql.session.timeZone", "UTC").getOrCreate()
- text: |
    Each of our 8 nodes has 32 cores and 128GB. Planning on
    --num-executors 8 --executor-cores 32 --executor-memory 128G
    Sane?
  flagged: [spark.executor.memory, spark.executor.cores]
  clean: [spark.executor.instances]
- text: |
    10 nodes, 16 cores / 64 GB each, YARN. Went with --num-executors 29 --executor-cores 5 --executor-memory 18g --driver-memory 8g. Did I get it right?
- text: |
    review pls
    spark-submit --master yarn --num-executors 160 --executor-cores 1 --executor-memory 3g --conf spark.sql.shuffle.partitions=640 job.jar
  flagged: [spark.executor.cores]
  clean: [spark.master, spark.sql.shuffle.partitions]
- text: |
    pandas UDF heavy job. ok?
    spark.executor.memory=24g
    spark.executor.memoryOverhead=512
    spark.executor.cores=4
    spark.sql.execution.arrow.pyspark.enabled=true
  flagged: [spark.executor.memoryOverhead]
  clean: [spark.sql.execution.arrow.pyspark.enabled, spark.executor.cores]
- text: |
    does this manifest look alright
    ```yaml
    apiVersion: sparkoperator.k8s.io/v1beta2
    kind: SparkApplication
    spec:
      type: Python
      sparkVersion: 3.5.1
      sparkConf:
        spark.sql.adaptive.enabled: "true"
        spark.kubernetes.allocation.batch.size: "20"
        spark.hadoop.fs.s3a.aws.credentials.provider: com.amazonaws.auth.WebIdentityTokenCredentialsProvider
      driver:
        cores: 1
        memory: 4g
        serviceAccount: spark
      executor:
        cores: 4
        instances: 6
        memory: 12g
    ```
- text: |
    converting from a plain pod spec
    spec:
      driver:
        cores: 2
        memory: "4Gi"
      executor:
        instances: 5
        cores: 3
        memory: "10Gi"
  flagged: [spark.driver.memory, spark.executor.memory]
  clean: [spark.executor.cores, spark.executor.instances]
- text: |
    can someone eyeball this before I merge
    conf = SparkConf()
    conf.set("spark.hadoop.fs.s3a.access.key", "A7TESTONLY0000000000")
    conf.set("spark.hadoop.fs.s3a.secret.key", "k29testonlytestonly/testonly+00")
    conf.set("spark.hadoop.fs.s3a.path.style.access", "true")
  flagged: [spark.hadoop.fs.s3a.secret.key]
  clean: [spark.hadoop.fs.s3a.path.style.access]
- text: |
    merged two confs together, did I mess anything up
    spark.sql.shuffle.partitions 400
    spark.executor.memory 8g
    spark.speculation true
    spark.sql.shuffle.partitions 1200
  flagged: [spark.sql.shuffle.partitions]
  clean: [spark.executor.memory, spark.speculation]
- text: "gcloud dataproc jobs submit pyspark main.py --cluster=etl --region=europe-west1 --properties=spark.executor.memory=10g,spark.executor.cores=4,spark.sql.adaptive.skewjoin.enabled=true — all good?"
  flagged: [spark.sql.adaptive.skewjoin.enabled]
  clean: [spark.executor.memory, spark.executor.cores]
- text: |
    still on Spark 2.4.7 (CDH). I found these in a blog, will they help?
    spark.sql.adaptive.coalescePartitions.enabled=true
    spark.sql.optimizer.dynamicPartitionPruning.enabled=true
    spark.sql.autoBroadcastJoinThreshold=52428800
  flagged: [spark.sql.adaptive.coalescePartitions.enabled, spark.sql.optimizer.dynamicPartitionPruning.enabled]
  clean: [spark.sql.autoBroadcastJoinThreshold]
- text: |
    SET spark.sql.adaptive.enabled = false;
    SET spark.sql.adaptive.skewJoin.enabled = true;
    SET spark.sql.adaptive.skewJoin.skewedPartitionFactor = 3;
    header of our hourly script, anything weird?
  flagged: [spark.sql.adaptive.enabled]
- text: |
    want bigger broadcasts. driver is small tho
    --driver-memory 2g --executor-memory 16g --conf spark.sql.autoBroadcastJoinThreshold=4g
  flagged: [spark.sql.autoBroadcastJoinThreshold]
  clean: [spark.executor.memory]
- text: |
    copied from stackoverflow
    .config("spark.network.timeout", "300s")
    .config("spark.executor.heartbeatInterval", "600s")
    .config("spark.sql.broadcastTimeout", "1200")
  flagged: [spark.executor.heartbeatInterval]
  clean: [spark.sql.broadcastTimeout]
- text: |
    structured streaming from kafka, spark 3.5, anything to tidy?
    spark.sql.streaming.stateStore.providerClass org.apache.spark.sql.execution.streaming.state.RocksDBStateStoreProvider
    spark.sql.streaming.stateStore.rocksdb.changelogCheckpointing.enabled true
    spark.sql.streaming.metricsEnabled true
    spark.sql.shuffle.partitions 48
    spark.executor.instances 6
    spark.executor.cores 4
    spark.executor.memory 8g
- text: |
    Is this OK for our EMR Serverless app?
    "sparkSubmitParameters": "--conf spark.executor.cores=4 --conf spark.executor.memory=16g --conf spark.emr-serverless.executor.disk=100G --conf spark.dynamicAllocation.maxExecutors=50"
- text: |
    Scala job, run with spark-submit --deploy-mode client. look fine?
    val spark = SparkSession.builder.appName("agg")
      .config("spark.driver.memory", "16g")
      .config("spark.sql.parquet.compression.codec", "zstd")
      .getOrCreate()
  flagged: [spark.driver.memory]
  clean: [spark.sql.parquet.compression.codec]
- text: "quick check: --executor-memory 8 --driver-memory 4g --executor-cores 2"
  flagged: [spark.executor.memory]
  clean: [spark.driver.memory, spark.executor.cores]
- text: |
    moved the job from YARN to Kubernetes and kept the flags. what's dead weight?
    --conf spark.yarn.maxAppAttempts=1
    --conf spark.shuffle.service.enabled=true
    --conf spark.kubernetes.namespace=data
    --conf spark.executor.memory=6g
  flagged: [spark.yarn.maxAppAttempts, spark.shuffle.service.enabled]
  clean: [spark.kubernetes.namespace, spark.executor.memory]
- text: |
    SparkSubmitOperator(task_id="dedupe", application="dedupe.py", executor_cores=4, executor_memory="12g", num_executors=20, driver_memory="4g",
        conf={"spark.sql.shuffle.partitions": "480", "spark.executor.memoryOverhead": "2g", "spark.acme.run_id": "{{ run_id }}"})
    new DAG, lgtm?
- text: |
    docker container with 8GB, pyspark local. sensible?
    spark = SparkSession.builder.master("local[*]").config("spark.driver.memory", "12g").config("spark.sql.shuffle.partitions", "16").getOrCreate()
  flagged: [spark.driver.memory]
  clean: [spark.master]
- text: |
    tuning attempt #3
    spark.memory.fraction=1.0
    spark.executor.memory=16g
    spark.rdd.compress=true
    spark.executor.overhead.memory=4g
  flagged: [spark.memory.fraction, spark.executor.overhead.memory]
  clean: [spark.executor.memory, spark.rdd.compress]
- text: |
    200 executors x 4 cores here. See anything off?
    spark.executor.instances=200
    spark.executor.cores=4
    spark.executor.memory=16g
    spark.sql.shuffle.partitions=64
  flagged: [spark.sql.shuffle.partitions]
  clean: [spark.executor.cores, spark.executor.memory]
- text: |
    Hudi ingestion flags, could you go over them
    --conf spark.serializer=org.apache.spark.serializer.KryoSerializer \
    --conf spark.kryo.registrator=org.apache.spark.HoodieSparkKryoRegistrar \
    --conf spark.sql.hive.convertMetastoreParquet=false \
    --conf "spark.executor.extraJavaOptions=-XX:+UseG1GC -XX:+ExitOnOutOfMemoryError" \
    --conf spark.kryoserializer.buffer.max=512m \
    --conf spark.task.maxFailures=8
- text: 'is this the right way to give executors more heap? --conf "spark.executor.extraJavaOptions=-Xms8g -Xmx8g" --conf spark.executor.cores=4'
  flagged: [spark.executor.extraJavaOptions]
  clean: [spark.executor.cores]
- text: |
    standalone cluster, 3 workers w/ 8 cores and 30 GB RAM each
    spark.master spark://10.0.0.4:7077
    spark.executor.cores 4
    spark.executor.memory 40g
    spark.cores.max 24
    what do you think
  flagged: [spark.executor.memory]
  clean: [spark.master, spark.executor.cores, spark.cores.max]
- text: |
    off-heap for the native engine. correct?
    spark.plugins=org.apache.gluten.GlutenPlugin
    spark.memory.offHeap.size=20g
    spark.shuffle.manager=org.apache.spark.shuffle.sort.ColumnarShuffleManager
  flagged: [spark.memory.offHeap.size]
  clean: [spark.plugins, spark.shuffle.manager]
- text: |
    {"spark_version": "15.4.x-scala2.12", "node_type_id": "m6gd.2xlarge", "num_workers": 0,
     "spark_conf": {"spark.master": "local[*, 4]", "spark.databricks.cluster.profile": "singleNode", "spark.databricks.delta.preview.enabled": "true"}}
    single node cluster def, any issues?
- text: |
    prepping for Spark 4.0, which of these are a problem
    spark.sql.legacy.parquet.datetimeRebaseModeInWrite LEGACY
    spark.blacklist.enabled true
    spark.sql.session.timeZone UTC
  flagged: [spark.sql.legacy.parquet.datetimeRebaseModeInWrite, spark.blacklist.enabled]
  clean: [spark.sql.session.timeZone]
- text: |
    r5.4xlarge core nodes. worth changing anything?
    [{"Classification":"spark-defaults","Properties":{"spark.executor.cores":"5","spark.executor.memory":"60g","spark.driver.memory":"8g"}}]
  flagged: [spark.executor.memory]
  clean: [spark.driver.memory]
- text: |
    %%configure -f
    {"executorMemory": "8G", "executorCores": 4, "conf": {"spark.dynamicAllocation.enable": "false", "spark.sql.files.maxPartitionBytes": "256MB"}}
  flagged: [spark.dynamicAllocation.enable]
  clean: [spark.sql.files.maxPartitionBytes, spark.executor.memory]
- text: |
    teammate wrote this, I'm suspicious
    spark-submit --class com.acme.Main --master yarn target/app.jar --num-executors 20 --executor-memory 10g
  flagged: [spark.executor.instances, spark.executor.memory]
  clean: [spark.master]
- text: |
    config <- spark_config()
    config$spark.executor.memory <- "8G"
    config$spark.executor.cores <- 2
    config$spark.dynamicAllocation.enabled <- "false"
    config$spark.executor.instances <- 6
    config$`sparklyr.shell.driver-memory` <- "4G"
    sc <- spark_connect(master = "yarn", config = config)
    does this seem ok
- text: |
    hi! new to spark. are these values valid
    spark.executor.cores=2.5
    spark.sql.adaptive.enabled=True
    spark.rpc.message.maxSize=1g
  flagged: [spark.executor.cores, spark.rpc.message.maxSize]
  clean: [spark.sql.adaptive.enabled]
- text: |
    yarn.scheduler.maximum-allocation-mb is 16384 on this cluster. will this launch?
    --master yarn --executor-memory 16g --executor-cores 4
  flagged: [spark.executor.memory]
  clean: [spark.executor.cores]
- text: |
    GPU job on k8s, check my settings
    spark.plugins=com.nvidia.spark.SQLPlugin
    spark.rapids.sql.concurrentGpuTasks=2
    spark.executor.resource.gpu.amount=1
    spark.task.resource.gpu.amount=0.0625
    spark.executor.cores=16
    spark.executor.memory=32g
    spark.sql.files.maxPartitionBytes=512m
- text: |
    we pin the executor count for this one. anything redundant
    spark.dynamicAllocation.enabled   false
    spark.dynamicAllocation.minExecutors 5
    spark.dynamicAllocation.maxExecutors 50
    spark.executor.instances 20
  flagged: [spark.dynamicAllocation.minExecutors, spark.dynamicAllocation.maxExecutors]
  clean: [spark.executor.instances]
- text: "Nightly job reads roughly 200MB of CSV. We have spark.sql.shuffle.partitions=5000 and spark.executor.memory=4g. Anything to improve?"
  flagged: [spark.sql.shuffle.partitions]
  clean: [spark.executor.memory]
- text: |
    the cluster's nodes are 4 vCPU / 16 GB. My submit: --executor-cores 8 --executor-memory 6g --num-executors 3. Problems?
  flagged: [spark.executor.cores]
  clean: [spark.executor.memory]
- text: |
    history server + event log bits of our defaults, fine as is?
    spark.eventLog.enabled true
    spark.eventLog.dir s3a://logs/spark
    spark.eventLog.rolling.enabled true
    spark.history.fs.logDirectory s3a://logs/spark
    spark.history.fs.cleaner.enabled true
    spark.yarn.historyServer.address history:18080
    spark.ui.prometheus.enabled true

- text: |
    this is what our helm chart renders, 3.5.1. nodes are 8 cpu / 32Gi. will the pods schedule?
    executor:
      cores: 4
      instances: 10
      memory: "28g"
    type: Python
  flagged: [spark.executor.memory]
  clean: [spark.executor.instances]
- text: |
    bumped everything after an OOM last week, it runs now but is this overkill / wrong anywhere?
    --driver-memory 4g --conf spark.driver.maxResultSize=16g --executor-memory 20g --executor-cores 5
  flagged: [spark.driver.maxResultSize]
  clean: [spark.executor.cores]
- text: "colab notebook: spark = SparkSession.builder.config('spark.executor.memory', '4G').config('spark.driver.memmory', '8G').config('spark.sql.execution.arrow.enabled', 'true').getOrCreate() anything outdated"
  flagged: [spark.driver.memmory, spark.sql.execution.arrow.enabled]
- text: |
    From our README:
    > ./bin/spark-submit --master yarn-cluster --num-executors 4 --executor-memory 2g lib/app.jar
    does that still work on Spark 3?
  flagged: [spark.master]
  clean: [spark.executor.memory, spark.executor.instances]
- text: |
    why is spark not picking these up?
    spark.executor.instance=8
    spark.executor.core=4
    spark.executor.memory=10g
  flagged: [spark.executor.instance, spark.executor.core]
  clean: [spark.executor.memory]
- text: |
    Glue 4 job params, fine?
    --conf spark.sql.legacy.timeParserPolicy=LEGACY --conf spark.sql.sources.partitionOverwriteMode=dynamic --conf spark.serializer=org.apache.spark.serializer.KryoSerializer
- text: |
    2 x r5.2xlarge (8 vCPU, 64 GiB). spark.executor.instances 20, spark.executor.cores 4, spark.executor.memory 8g. Is this realistic?
  flagged: [spark.executor.instances]
- text: |
    we enable speculation like so, right?
    new SparkConf().set("spark.speculation.enabled", "true").set("spark.locality.wait", "0s")
  flagged: [spark.speculation.enabled]
  clean: [spark.locality.wait]
- text: |
    sparkConf:
      "spark.kubernetes.executor.volumes.persistentVolumeClaim.spark-local-dir-1.options.claimName": "OnDemand"
      "spark.kubernetes.executor.annotation.prometheus.io/scrape": "true"
      "spark.decommission.enabled": "true"
      "spark.storage.decommission.enabled": "true"
      "spark.metrics.conf.*.sink.prometheusServlet.class": "org.apache.spark.metrics.sink.PrometheusServlet"
      "spark.network.timeout": "300s"
    for spot nodes. missing or wrong anything?
- text: |
    dataproc 2.1, n2-standard-8 workers:
    --properties=^#^spark:spark.executor.memory=30g#spark:spark.executor.cores=4#spark:spark.jars.packages=a:b:1,c:d:2
    👀 please
  flagged: [spark.executor.memory]
  clean: [spark.executor.cores, spark.jars.packages]
- text: |
    Streaming app that has run since 2017, now on 3.4. What can go?
    spark.streaming.backpressure.enabled=true
    spark.akka.frameSize=128
    spark.cleaner.ttl=3600
    spark.yarn.maxAppAttempts=4
    spark.yarn.am.attemptFailuresValidityInterval=1h
  flagged: [spark.akka.frameSize, spark.cleaner.ttl]
  clean: [spark.streaming.backpressure.enabled, spark.yarn.maxAppAttempts]
- text: |
    trying to get skew handling working, is this how you do it
    spark.conf.set("spark.sql.adaptive.enabled", False)
    spark.conf.set("spark.sql.adaptive.skewJoin.enabled", True)
  flagged: [spark.sql.adaptive.enabled]
- text: |
    our standard template. flag anything
    | setting | value |
    |---|---|
    | spark.executor.memory | 19g |
    | spark.executor.cores | 5 |
    | spark.executor.memoryOverhead | 2g |
    | spark.sql.shuffle.partitions | 200 |
- text: |
    64 GB RAM, 16 core workstation
    conf = pyspark.SparkConf().setMaster("local[16]").setAll([("spark.driver.memory", "40g"), ("spark.driver.maxResultSize", "8g"), ("spark.local.dir", "/nvme/tmp")])
    good?
- text: |
    input is ~4TB parquet with a big groupBy. I left spark.sql.shuffle.partitions=200, executors are 4 cores/16g. Should I change something?
  flagged: [spark.sql.shuffle.partitions]
- text: |
    what's wrong with this one
    spark-submit --master k8s://https://10.0.0.1 --deploy-mode cluster --conf spark.executor.memory=4096 --conf spark.kubernetes.container.image=acme/spark:3.5 local:///opt/app.jar
  flagged: [spark.executor.memory]
  clean: [spark.kubernetes.container.image, spark.master]
