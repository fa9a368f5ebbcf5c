export const locales =
  `en-US en-GB en-CA en-ZA en-IN de de-AT fr fr-CA es es-MX it pt pt-PT nl sv da nb fi is pl cs sk sl
  hr sr hu ro bg el ru uk be lt lv et tr az kk ky he ar ar-EG ar-SA ar-SY ar-MA fa ur hi bn mr ta te ne th vi id ms fil
  sw am ja ko zh zh-TW zh-HK ca eu gl cy ga hy ka mn my km sq mk`.split(/\s+/);
