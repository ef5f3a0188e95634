/** `ko.components` in the bundle, where every component is synchronous. Its source is put into Knockout's, so it can import nothing. */
export function componentRegistry(ko) {
  const configs = new Map();
  return {
    register: (name, config) => configs.set(name, { ...config }),
    unregister: (name) => configs.delete(name),
    isRegistered: (name) => configs.has(name),
    get(name, use) {
      const config = configs.get(name);
      const Model = config?.viewModel;
      // Parsed on first use, because a page shows few of the components that are registered.
      if (typeof config?.template === 'string') config.template = ko.utils.parseHtmlFragment(config.template);
      ko.ignoreDependencies(() => use(config && {
        template: config.template,
        createViewModel: Model && (Model.createViewModel ?? ((params) => Model.instance ?? new Model(params))),
      }));
    },
  };
}
