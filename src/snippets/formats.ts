import { applicable } from "../contract/applicable.ts";
import type { PlatformId, SnippetFormat } from "../contract/facts.ts";
import { confFor } from "../platform/conf.ts";
import type { Deployment } from "../platform/deployment.ts";
import { airflowTasks } from "./airflow.ts";
import { pysparkBuilder, scalaBuilder } from "./builders.ts";
import { databricksJson, databricksTerraform } from "./databricks.ts";
import { dataprocCommand, dataprocTerraform } from "./dataproc.ts";
import { emrCommand, emrTerraform } from "./emr.ts";
import { type Draft, type Job, jobOf, type Snippet } from "./job.ts";
import { sparkApplication } from "./kubernetes.ts";
import { emrServerlessCommand, glueCommand } from "./serverless.ts";
import { sparkDefaults, sparkSubmit } from "./submit.ts";
import { synapseConfigure } from "./synapse.ts";

type Writer = (job: Job) => Draft;

const TERRAFORM: Partial<Record<PlatformId, Writer>> = { emr: emrTerraform, dataproc: dataprocTerraform };

const FORMATS: Record<SnippetFormat, { label: string; write: Writer }> = {
  "spark-submit": { label: "spark-submit", write: sparkSubmit },
  "spark-defaults": { label: "spark-defaults.conf", write: sparkDefaults },
  pyspark: { label: "PySpark", write: pysparkBuilder },
  scala: { label: "Scala", write: scalaBuilder },
  databricks: { label: "Databricks cluster JSON", write: databricksJson },
  emr: { label: "aws emr", write: emrCommand },
  "emr-serverless": { label: "aws emr-serverless", write: emrServerlessCommand },
  glue: { label: "aws glue", write: glueCommand },
  dataproc: { label: "gcloud dataproc", write: dataprocCommand },
  synapse: { label: "Synapse %%configure", write: synapseConfigure },
  "spark-application": { label: "SparkApplication", write: sparkApplication },
  terraform: { label: "Terraform", write: (job) => (TERRAFORM[job.target.platform.id] ?? databricksTerraform)(job) },
  airflow: { label: "Airflow", write: airflowTasks },
};

export const formatLabel = (format: SnippetFormat): string => FORMATS[format].label;

/** The formats that can run this deployment, the platform's own first. */
export function formatsFor({ target, layout }: Deployment): SnippetFormat[] {
  // The operator always starts executor pods, so it cannot run local mode.
  return target.platform.formats.filter((format) => format !== "spark-application" || layout.driver.place !== "local");
}

/** One of `formatsFor(deployment)`. */
export function snippetFor(deployment: Deployment, format: SnippetFormat, conf = confFor(deployment)): Snippet {
  const { language, code, notes = [] } = FORMATS[format].write(jobOf(deployment, conf));
  const blanks = code.includes("YOUR_") && "Fill in what starts with `YOUR_`.";
  return { format, language, code, notes: applicable([blanks, ...notes]) };
}
