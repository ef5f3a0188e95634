/* global ko, SPClientTemplates, SPFieldText_Edit */

/**
 * What one would write without Knockform: template overrides that wrap the stock control, and Knockout bound after the
 * last field. It runs in the page, after Knockout's own minified build.
 */
export function baseline(toggled, ruled) {
  const isShown = ko.observable(true);
  const inputOf = (name) => document.querySelector(`[id^="${name}_"]`);

  function toggleTemplate(context) {
    const { Name, Title } = context.CurrentFieldSchema;
    return `<div id="toggle-${Name}">
      <div data-bind="hidden: isOpen"><span data-bind="text: value"></span> <button type="button" aria-label="Edit ${Title}" data-bind="click: edit">Edit</button></div>
      <div data-bind="visible: isOpen">${SPFieldText_Edit(context)}<button type="button" aria-label="Cancel ${Title}" data-bind="click: cancel">Cancel</button></div>
    </div>`;
  }

  function bindToggle(name) {
    const element = document.getElementById(`toggle-${name}`);
    const input = element.querySelector('input');
    const [isOpen, value] = [ko.observable(false), ko.observable(input.value)];
    ko.applyBindings({
      isOpen,
      value,
      edit() {
        isOpen(true);
        input.focus();
      },
      cancel() {
        input.value = value();
        isOpen(false);
      },
    }, element);
  }

  SPClientTemplates.TemplateManager.RegisterTemplateOverrides({
    Templates: { Fields: Object.fromEntries(toggled.map((name) => [name, { EditForm: toggleTemplate }])) },
    OnPostRender(context) {
      if (context.ListSchema.Field[0].Name !== 'Editor') return;
      const driver = inputOf('Title');
      const follow = () => isShown(driver.value.includes('show'));
      driver.addEventListener('input', follow);
      follow();
      toggled.forEach(bindToggle);
      const { ListSchema } = window[`${context.FormUniqueId}FormCtx`];
      for (const name of ruled) ko.applyBindingsToNode(document.getElementById(`${name}_${ListSchema[name].Id}_$TextField`).closest('tr'), { visible: isShown });
    },
  });
}
