import { GENERATED_NOTICE, type GeneratedFile } from "@packetsmith/core";
import type { Options } from "./options.js";

export function manifestFile({ namespace }: Options): GeneratedFile {
  return {
    path: `${namespace}.csproj`,
    content: `<!-- ${GENERATED_NOTICE} -->
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>netstandard2.1</TargetFramework>
    <LangVersion>7.2</LangVersion>
    <RootNamespace>${namespace}</RootNamespace>
    <ImplicitUsings>disable</ImplicitUsings>
    <Nullable>disable</Nullable>
    <CheckForOverflowUnderflow>false</CheckForOverflowUnderflow>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
  </PropertyGroup>
</Project>
`,
  };
}
