import * as z from "zod";
import type { Environment } from "./surface.ts";

/** A variable without the spaces and quotes that a copy from a `.env` file leaves on it. Empty counts as unset. */
export function variable(environment: Environment, name: string): string | undefined {
  const value = environment[name]?.trim().replace(/^(["'])(.*)\1$/, "$2");
  return value || undefined;
}

export function isLoopback({ hostname }: URL): boolean {
  return hostname === "localhost" || hostname === "[::1]" || /^127(\.\d{1,3}){3}$/.test(hostname);
}

/** An address that will be sent a secret, so plain HTTP is for this machine alone. */
export function secureUrl(name: string, example: string): z.ZodType<string> {
  const isSecure = (address: string): boolean => {
    const url = URL.parse(address);
    return url !== null && (url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url)));
  };
  return z.string().refine(isSecure, `${name} must be an https address such as ${example} (http only on loopback).`);
}

export function faultsIn(error: z.ZodError | undefined): string[] {
  return error?.issues.map(({ message }) => message) ?? [];
}
