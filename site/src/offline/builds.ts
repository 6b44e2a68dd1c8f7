/**
 * Where the page and the service worker keep the app's builds. A newer worker serves older pages,
 * so these names are fixed for good.
 */

/** `newest` is the last build stored whole. `chosen` is the one that opens, and only a page moves it on. */
type Mark = "newest" | "chosen";

export class Builds {
  /** `scope` is the app's folder: several copies of the app may share one host. */
  constructor(private readonly scope: string) {}

  /** The name of a build's cache, and of the lock that each page running it holds. */
  nameOf(build: string): string {
    return `stowline ${this.scope} build ${build}`;
  }

  async marked(mark: Mark): Promise<string | undefined> {
    return (await (await this.marks()).match(this.scope + mark))?.text();
  }

  async mark(mark: Mark, build: string): Promise<void> {
    await (await this.marks()).put(this.scope + mark, new Response(build));
  }

  private marks(): Promise<Cache> {
    return caches.open(`stowline ${this.scope} marks`);
  }
}
