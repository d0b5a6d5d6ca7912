// Made by `cargo xtask generate` from the schemas of buildingSMART International Limited.

use super::*;

group! {
    /// An `IfcAddress` or one of its subtypes.
    AnyIfcAddress "IfcAddress":
    IfcPostalAddress IfcTelecomAddress
}

/// The entity `IfcPostalAddress`, a subtype of `IfcAddress`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcPostalAddress {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: `IfcAddressTypeEnum`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: `IfcLabel`.
    #[serde(rename = "UserDefinedPurpose", skip_serializing_if = "Option::is_none")]
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcPostalAddress.InternalLocation`: `IfcLabel`.
    #[serde(rename = "InternalLocation", skip_serializing_if = "Option::is_none")]
    pub internal_location: Option<IfcLabel>,
    /// `IfcPostalAddress.AddressLines`: `list [1:?] of IfcLabel`.
    #[serde(rename = "AddressLines", skip_serializing_if = "Option::is_none")]
    pub address_lines: Option<List<IfcLabel>>,
    /// `IfcPostalAddress.PostalBox`: `IfcLabel`.
    #[serde(rename = "PostalBox", skip_serializing_if = "Option::is_none")]
    pub postal_box: Option<IfcLabel>,
    /// `IfcPostalAddress.Town`: `IfcLabel`.
    #[serde(rename = "Town", skip_serializing_if = "Option::is_none")]
    pub town: Option<IfcLabel>,
    /// `IfcPostalAddress.Region`: `IfcLabel`.
    #[serde(rename = "Region", skip_serializing_if = "Option::is_none")]
    pub region: Option<IfcLabel>,
    /// `IfcPostalAddress.PostalCode`: `IfcLabel`.
    #[serde(rename = "PostalCode", skip_serializing_if = "Option::is_none")]
    pub postal_code: Option<IfcLabel>,
    /// `IfcPostalAddress.Country`: `IfcLabel`.
    #[serde(rename = "Country", skip_serializing_if = "Option::is_none")]
    pub country: Option<IfcLabel>,
}

entity!(IfcPostalAddress:);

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

/// The entity `IfcTelecomAddress`, a subtype of `IfcAddress`.
#[derive(Default, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct IfcTelecomAddress {
    /// The XML id, by which a [`Link`] refers to it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// `IfcAddress.Purpose`: `IfcAddressTypeEnum`.
    #[serde(rename = "Purpose", skip_serializing_if = "Option::is_none")]
    pub purpose: Option<IfcAddressTypeEnum>,
    /// `IfcAddress.Description`: `IfcText`.
    #[serde(rename = "Description", skip_serializing_if = "Option::is_none")]
    pub description: Option<IfcText>,
    /// `IfcAddress.UserDefinedPurpose`: `IfcLabel`.
    #[serde(rename = "UserDefinedPurpose", skip_serializing_if = "Option::is_none")]
    pub user_defined_purpose: Option<IfcLabel>,
    /// `IfcTelecomAddress.TelephoneNumbers`: `list [1:?] of IfcLabel`.
    #[serde(rename = "TelephoneNumbers", skip_serializing_if = "Option::is_none")]
    pub telephone_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.FacsimileNumbers`: `list [1:?] of IfcLabel`.
    #[serde(rename = "FacsimileNumbers", skip_serializing_if = "Option::is_none")]
    pub facsimile_numbers: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.PagerNumber`: `IfcLabel`.
    #[serde(rename = "PagerNumber", skip_serializing_if = "Option::is_none")]
    pub pager_number: Option<IfcLabel>,
    /// `IfcTelecomAddress.ElectronicMailAddresses`: `list [1:?] of IfcLabel`.
    #[serde(rename = "ElectronicMailAddresses", skip_serializing_if = "Option::is_none")]
    pub electronic_mail_addresses: Option<List<IfcLabel>>,
    /// `IfcTelecomAddress.WWWHomePageURL`: `IfcURIReference`.
    #[serde(rename = "WWWHomePageURL", skip_serializing_if = "Option::is_none")]
    pub www_home_page_url: Option<IfcURIReference>,
    /// `IfcTelecomAddress.MessagingIDs`: `list [1:?] of IfcURIReference`.
    #[serde(rename = "MessagingIDs", skip_serializing_if = "Option::is_none")]
    pub messaging_i_ds: Option<List<IfcURIReference>>,
}

entity!(IfcTelecomAddress:);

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
