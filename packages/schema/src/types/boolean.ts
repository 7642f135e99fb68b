import { defineType } from '../core/define-type.js';
import { accept } from '../core/result.js';
import type { Type } from '../core/type.js';
import { isNot } from '../core/wording.js';

// Types are immutable, so all that are declared alike can share one.
const shared = /* @__PURE__ */ booleanType();

/** Takes true/false, yes/no, on/off and 1/0, in any case. */
export function boolean(): Type<boolean> {
  return shared;
}

function booleanType(): Type<boolean> {
  return defineType(
    { kind: 'boolean', label: 'boolean', completer: () => ['true', 'false'] },
    {
      fromText(text) {
        if (/^(true|yes|on|1)$/i.test(text)) return accept(true);
        if (/^(false|no|off|0)$/i.test(text)) return accept(false);
        return isNot(text, 'true or false', 'Use true/false, yes/no, on/off or 1/0.');
      },
      fromJson: (json) => (typeof json === 'boolean' ? accept(json) : isNot(json, 'true or false')),
      schema: () => ({ type: 'boolean' }),
    },
  );
}
