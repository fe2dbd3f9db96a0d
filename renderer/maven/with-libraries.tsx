import type { Component, JSX } from "solid-js";
import type { ModeProps } from "../state/reading/mode-props";
import { createLibraries } from "./create-libraries";
import { LibraryBanner, LibraryProgress } from "./library-banner";
import { LibraryStatus } from "./library-status";

interface Given {
  banner?: JSX.Element;
  status?: JSX.Element;
  libraryNeeds?: string[];
}

/** Gives a preview its Maven libraries, once the user has agreed to the add-on's scripts. */
export function withLibraries<Props extends ModeProps & Given>(
  Preview: Component<Props>,
): Component<Props> {
  return (props) => {
    const libraries = createLibraries(props);
    const banner = <LibraryBanner libraries={libraries} mode={props} />;
    const status = (
      <>
        <LibraryProgress libraries={libraries} />
        <LibraryStatus id={props.repository.key.id} answer={libraries.answer()} />
      </>
    );
    return (
      <Preview
        {...props}
        repository={libraries.repository()}
        libraryNeeds={libraries.needs()}
        banner={banner}
        status={status}
      />
    );
  };
}
