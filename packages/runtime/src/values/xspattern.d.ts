// The package's own types are not reachable through its `exports`.
declare module "xspattern" {
  export function compile(pattern: string): (text: string) => boolean;
}
