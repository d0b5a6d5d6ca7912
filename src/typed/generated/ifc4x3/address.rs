// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAddress` or one of its subtypes. [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcAddress.htm).
    AnyIfcAddress "IfcAddress":
    0 IfcPostalAddress 1 IfcTelecomAddress
}

/// The entity `IfcPostalAddress`, a subtype of [`IfcAddress`](AnyIfcAddress). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcPostalAddress.htm).
///
/// Its rules: `IfcAddress.WR1`, `IfcPostalAddress.WR1`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPostalAddress {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: an `IfcAddressTypeEnum`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedPurpose", skip_serializing_if = "Option::is_none")]
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcPostalAddress.InternalLocation`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "InternalLocation", skip_serializing_if = "Option::is_none")]
    pub internal_location: Option<IfcLabel>,
    /// `IfcPostalAddress.AddressLines`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "AddressLines", skip_serializing_if = "Option::is_none")]
    pub address_lines: Option<List<IfcLabel>>,
    /// `IfcPostalAddress.PostalBox`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "PostalBox", skip_serializing_if = "Option::is_none")]
    pub postal_box: Option<IfcLabel>,
    /// `IfcPostalAddress.Town`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Town", skip_serializing_if = "Option::is_none")]
    pub town: Option<IfcLabel>,
    /// `IfcPostalAddress.Region`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Region", skip_serializing_if = "Option::is_none")]
    pub region: Option<IfcLabel>,
    /// `IfcPostalAddress.PostalCode`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "PostalCode", skip_serializing_if = "Option::is_none")]
    pub postal_code: Option<IfcLabel>,
    /// `IfcPostalAddress.Country`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "Country", skip_serializing_if = "Option::is_none")]
    pub country: Option<IfcLabel>,
}

entity!(IfcPostalAddress, |_| None, None;);

impl IfcPostalAddress {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            purpose: None,
            description: None,
            user_defined_purpose: None,
            internal_location: None,
            address_lines: None,
            postal_box: None,
            town: None,
            region: None,
            postal_code: None,
            country: None,
        }
    }
}

/// The entity `IfcTelecomAddress`, a subtype of [`IfcAddress`](AnyIfcAddress). [Specification](https://standards.buildingsmart.org/IFC/RELEASE/IFC4_3/HTML/lexical/IfcTelecomAddress.htm).
///
/// Its rules: `IfcAddress.WR1`, `IfcTelecomAddress.MinimumDataProvided`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTelecomAddress {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: an `IfcAddressTypeEnum`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: an `IfcText`, which is text.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "UserDefinedPurpose", skip_serializing_if = "Option::is_none")]
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcTelecomAddress.TelephoneNumbers`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "TelephoneNumbers", skip_serializing_if = "Option::is_none")]
    pub telephone_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.FacsimileNumbers`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "FacsimileNumbers", skip_serializing_if = "Option::is_none")]
    pub facsimile_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.PagerNumber`: an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "PagerNumber", skip_serializing_if = "Option::is_none")]
    pub pager_number: Option<IfcLabel>,
    /// `IfcTelecomAddress.ElectronicMailAddresses`: a list of 1 or more items, each an `IfcLabel`, which is text of at most 255 characters.
    #[serde(rename = "ElectronicMailAddresses", skip_serializing_if = "Option::is_none")]
    pub electronic_mail_addresses: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.WWWHomePageURL`: an `IfcURIReference`, which is text.
    #[serde(rename = "WWWHomePageURL", skip_serializing_if = "Option::is_none")]
    pub www_home_page_url: Option<IfcURIReference>,
    /// `IfcTelecomAddress.MessagingIDs`: a list of 1 or more items, each an `IfcURIReference`, which is text.
    #[serde(rename = "MessagingIDs", skip_serializing_if = "Option::is_none")]
    pub messaging_i_ds: Option<List<IfcURIReference>>,
}

entity!(IfcTelecomAddress, |_| None, None;);

impl IfcTelecomAddress {
    /// An instance with only its mandatory attributes.
    #[inline]
    pub fn new() -> Self {
        Self {
            id: None,
            purpose: None,
            description: None,
            user_defined_purpose: None,
            telephone_numbers: None,
            facsimile_numbers: None,
            pager_number: None,
            electronic_mail_addresses: None,
            www_home_page_url: None,
            messaging_i_ds: None,
        }
    }
}
