export * from "@ccsg/command-line";
