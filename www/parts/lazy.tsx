import type { FunctionComponent } from "preact";
import { useQuery } from "../engine/use-query.ts";

/** A component whose code is fetched when it is first shown. */
export function lazy<Props extends object>(load: () => Promise<FunctionComponent<Props>>): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return (props) => {
    const { failure } = useQuery(async () => {
      Loaded ??= await load();
    }, []);
    if (Loaded) return <Loaded {...props} />;
    return failure ? (
      <p class="problem placeholder">This part of the page could not be loaded. Reload to try again.</p>
    ) : (
      <div aria-busy="true" />
    );
  };
}
